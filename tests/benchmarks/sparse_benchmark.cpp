#include "solver/catalogue/catalogue.h"
#include "solver/formula/model.h"
#include "solver/nms/solver.h"
#include "tests/benchmarks/measure.h"
#include "tests/benchmarks/process_cost.h"

// Reads and solves the scalable problems. Each run has its own process, whose peak memory counts.

namespace nms::benchmark {
namespace {

/// Infinite unless the run ends in a true solution.
Cost costOf(std::string_view name, const ParameterValues& parameters, const Options& options,
            int rounds = 1)
{
    const auto readAndSolve = [&] {
        const Model model = readModel(findInCatalogue(name)->text, parameters);
        return solve(*model.problem, model.starts[0].x, options).outcome.isTrueSolution();
    };
    return processCost(readAndSolve, rounds);
}

void timeGrowth(const std::string& title, Method method)
{
    heading("Broyden tridiagonal, read and solved by " + title);
    const Cost small = costOf("broyden-tridiagonal", {{"n", 1e4}}, {.method = method}, 7);
    const Cost large = costOf("broyden-tridiagonal", {{"n", 1e5}}, {.method = method}, 3);
    reportAtMost("Time at n = 100,000", large.seconds, 2, "s");
    reportAtMost("Memory at n = 100,000", large.megabytes, 500, "MB");
    reportAtMost("Growth of time from n = 10,000", large.seconds / small.seconds, 12);
    reportAtMost("Growth of memory from n = 10,000", large.megabytes / small.megabytes, 12);
}

void timeGrids()
{
    heading("100 × 100 grids, read and solved by Automatic");
    report("Bratu", costOf("bratu", {{"m", 100}}, {.method = Method::Auto}).seconds, "s");
    report("Obstacle", costOf("obstacle", {{"m", 100}}, {.method = Method::Auto}).seconds, "s");
}

} // namespace
} // namespace nms::benchmark

int main()
{
    nms::benchmark::timeGrowth("Automatic", nms::Method::Auto);
    nms::benchmark::timeGrowth("Algorithm 1", nms::Method::Alg1);
    nms::benchmark::timeGrowth("Algorithm 2", nms::Method::Alg2);
    nms::benchmark::timeGrids();
}

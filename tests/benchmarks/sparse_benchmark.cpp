#include "solver/catalogue/catalogue.h"
#include "solver/formula/model.h"
#include "solver/nms/solver.h"
#include "tests/benchmarks/measure.h"

#include <cstdlib>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

// Reads and solves the scalable problems. Each run has its own process, whose peak memory counts.

namespace nms::benchmark {
namespace {

struct Cost {
    double seconds = infinity;
    double megabytes = infinity;
};

/// Infinite unless the run ends in a true solution.
Cost costOf(std::string_view name, const ParameterValues& parameters, const Options& options,
            int rounds = 1)
{
    Cost best;
    for (int round = 0; round < rounds; ++round) {
        const pid_t child = fork();
        if (child == 0) {
            const Model model = readModel(findInCatalogue(name)->text, parameters);
            const Result result = solve(*model.problem, model.starts[0].x, options);
            std::_Exit(result.outcome.isTrueSolution() ? EXIT_SUCCESS : EXIT_FAILURE);
        }
        int status = 0;
        rusage usage{};
        if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0)
            return {};
        const auto seconds = [](timeval time) {
            return static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
        };
        best = {std::min(best.seconds, seconds(usage.ru_utime) + seconds(usage.ru_stime)),
                static_cast<double>(usage.ru_maxrss) / 1024};
    }
    return best;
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

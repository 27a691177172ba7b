#include "solver/catalogue/catalogue.h"
#include "solver/formula/model.h"
#include "tests/benchmarks/by_hand.h"
#include "tests/benchmarks/measure.h"

#include <cmath>

// F and its Jacobian from the compiled formulas, against the same written in C++.

namespace nms::benchmark {
namespace {

using HandWritten = void (*)(const double* x, double* F, double* J);

/// False if the two disagree.
bool compareWithHand(const std::string& name, HandWritten byHand)
{
    const Model model = readModel(findInCatalogue(name)->text);
    const SparsityPattern& pattern = model.problem->pattern();
    const auto evaluator = model.problem->evaluator();
    const std::size_t n = model.problem->size();
    std::vector<double> x(n);
    for (std::size_t i = 0; i < n; ++i)
        x[i] = 0.3 + 0.07 * static_cast<double>(i);
    std::vector<double> F(n);
    std::vector<double> entries(pattern.column.size());
    std::vector<double> handF(n);
    std::vector<double> handJ(n * n);

    // Both are called through a pointer, as a solver would call them.
    const volatile HandWritten hidden = byHand;
    constexpr int calls = 100;
    const auto compiled = [&] {
        for (int call = 0; call < calls; ++call) {
            evaluator->values(x, F);
            evaluator->jacobian(x, entries);
        }
    };
    const auto written = [&] {
        for (int call = 0; call < calls; ++call)
            hidden(x.data(), handF.data(), handJ.data());
    };
    const std::vector<double> seconds = race({compiled, written}, 100);
    report(name + ", compiled", 1e9 * seconds[0] / calls, "ns");
    report(name + ", by hand", 1e9 * seconds[1] / calls, "ns");
    reportAtMost(name + ", ratio", seconds[0] / seconds[1], 3);

    for (std::size_t i = 0; i < n; ++i) {
        handF[i] -= F[i];
        for (int k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; ++k)
            handJ[i * n + pattern.column[k]] -= entries[k];
    }
    const auto isTiny = [](double difference) { return std::abs(difference) < 1e-9; };
    const bool agree = std::ranges::all_of(handF, isTiny) && std::ranges::all_of(handJ, isTiny);
    if (!agree)
        heading("The two versions of " + name + " disagree.");
    return agree;
}

} // namespace
} // namespace nms::benchmark

int main()
{
    using namespace nms::benchmark;
    heading("F and its Jacobian");
    const bool agree = compareWithHand("josephy", josephyByHand)
                       && compareWithHand("nash", nashByHand)
                       && compareWithHand("scarf", scarfByHand);
    return agree ? 0 : 1;
}

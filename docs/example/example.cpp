// Solves one problem written in C++ and one written as text.

#include <array>
#include <iostream>
#include <solver/formula/model.h>
#include <solver/nms/solver.h>

namespace {

/// x₁² + x₂² = 4 and x₁ = x₂.
class CircleAndLine : public nms::Problem {
public:
    std::span<const nms::Bounds> bounds() const override { return m_bounds; }
    const nms::SparsityPattern& pattern() const override { return m_pattern; }
    std::unique_ptr<nms::Evaluator> evaluator() const override
    {
        return std::make_unique<Equations>();
    }

private:
    struct Equations : nms::Evaluator {
        void values(std::span<const double> x, std::span<double> F) override
        {
            F[0] = x[0] * x[0] + x[1] * x[1] - 4;
            F[1] = x[0] - x[1];
        }

        void jacobian(std::span<const double> x, std::span<double> entries) override
        {
            entries[0] = 2 * x[0];
            entries[1] = 2 * x[1];
            entries[2] = 1;
            entries[3] = -1;
        }
    };

    std::array<nms::Bounds, 2> m_bounds; // free, so both are equations
    nms::SparsityPattern m_pattern = nms::SparsityPattern::dense(2);
};

constexpr auto market = R"(
var supply >= 0
var price >= 0
supply perp 1 + supply/2 - price
price perp supply - (10 - price)
)";

bool solveAndPrint(const nms::Problem& problem, std::span<const double> start)
{
    const nms::Result result = nms::solve(problem, start, {.method = nms::Method::Auto});
    std::cout << result.verdict.message << '\n';
    for (int i = 0; i < problem.size(); ++i)
        std::cout << "  " << problem.variableName(i) << " = " << result.outcome.x[i] << '\n';
    return result.outcome.isTrueSolution();
}

} // namespace

int main()
{
    try {
        const nms::Model model = nms::readModel(market);
        const bool areSolved = solveAndPrint(CircleAndLine(), std::array{3.0, 1.0})
                               && solveAndPrint(*model.problem, model.starts.front().x);
        return areSolved ? 0 : 1;
    } catch (const nms::InputError& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}

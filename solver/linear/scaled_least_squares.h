#pragma once

#include "solver/linear/linear_solver.h"

namespace nms {

/// What a change of a variable is measured against: its own size, or 1 near 0.
inline double typicalSize(double x)
{
    return std::max(1.0, std::abs(x));
}

/// A damped least-squares step that does not depend on the units of the equations, and measures
/// each variable against its typical size.
class ScaledLeastSquares {
public:
    explicit ScaledLeastSquares(const SparsityPattern& pattern);

    /// Weighs each equation by the most that a typical change of one variable changes it.
    void weigh(const Matrix& J, ConstVector x);

    /// ‖H‖₂ with those weights.
    double weightedNorm(ConstVector H);

    /// With the weighted H, λⱼ = damping · min(‖H‖∞, ‖H‖∞²) / typicalSize(xⱼ)². So d is about as
    /// long as the way to the nearest solution, and never many times longer than x. False if it is
    /// not finite.
    bool solve(LinearSolver& linear, const Matrix& J, ConstVector x, ConstVector H, double damping,
               Vector d);

private:
    std::vector<double> m_weights;
    std::vector<double> m_weightedH;
    std::vector<double> m_lambda;
    Matrix m_weightedJ;
};

} // namespace nms

#include "solver/linear/scaled_least_squares.h"

namespace nms {

ScaledLeastSquares::ScaledLeastSquares(const SparsityPattern& pattern)
    : m_weights(pattern.rowStart.size() - 1),
      m_weightedH(m_weights.size()),
      m_lambda(m_weights.size()),
      m_weightedJ(pattern)
{
}

void ScaledLeastSquares::weigh(const Matrix& J, ConstVector x)
{
    std::ranges::fill(m_weights, 0);
    J.forEach([&](int i, int j, double entry) {
        m_weights[i] = std::max(m_weights[i], std::abs(entry) * typicalSize(x[j]));
    });
    for (double& weight : m_weights)
        weight = weight > 1e-300 ? 1 / weight : 0;
}

double ScaledLeastSquares::weightedNorm(ConstVector H)
{
    for (std::size_t i = 0; i < H.size(); ++i)
        m_weightedH[i] = m_weights[i] * H[i];
    return norm(m_weightedH);
}

bool ScaledLeastSquares::solve(LinearSolver& linear, const Matrix& J, ConstVector x, ConstVector H,
                               double damping, Vector d)
{
    if (weightedNorm(H) == infinity)
        return false;
    m_weightedJ = J;
    m_weightedJ.forEach([&](int i, int /*j*/, double& entry) { entry *= m_weights[i]; });

    // An H that no typical change could cancel would damp the step to nothing.
    const double size = std::clamp(maxNorm(m_weightedH), 1e-100, 1e100);
    const double numerator = damping * size * std::min(size, 1.0);
    for (std::size_t j = 0; j < x.size(); ++j)
        m_lambda[j] = std::max(numerator / typicalSize(x[j]) / typicalSize(x[j]), 1e-300);
    return linear.leastSquares(m_weightedJ, m_lambda, m_weightedH, d);
}

} // namespace nms

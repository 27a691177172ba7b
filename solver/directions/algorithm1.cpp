#include "solver/directions/direction.h"

namespace nms {
namespace {

/// Equation (27): (JᵀJ + λI)d = −JᵀH, with λ = c·max ‖H‖ over the latest points.
class Algorithm1 final : public DirectionRule {
public:
    Algorithm1(int size, double c, std::int64_t window)
        : m_c(c), m_window(window), m_lambda(size), m_change(size)
    {
    }

    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        const double lambda = m_c * largestRecentNorm(at);
        direction.damping = lambda;
        std::ranges::fill(m_lambda, lambda);
        if (!at.linear.leastSquares(at.jacobian(), m_lambda, at.point.H, direction.d))
            return Finding::Undefined;

        // Proposition 6: σ = ‖Jd‖² + λ‖d‖²
        at.jacobian().multiply(direction.d, m_change);
        return conclude(direction, DirectionKind::GaussNewton,
                        dot(m_change, m_change) + lambda * dot(direction.d, direction.d));
    }

private:
    double largestRecentNorm(const Iterate& at)
    {
        m_norms.resize(at.k); // a return sets k back, and so drops the abandoned points
        m_norms.push_back(norm(at.point.H));
        return maxNorm(ConstVector(m_norms).last(std::min<std::int64_t>(at.k, m_window) + 1));
    }

    double m_c;
    std::int64_t m_window;
    std::vector<double> m_norms; ///< ‖H‖ at each k
    std::vector<double> m_lambda;
    std::vector<double> m_change;
};

} // namespace

std::unique_ptr<DirectionRule> makeAlgorithm1(int size, double c, std::int64_t window)
{
    return std::make_unique<Algorithm1>(size, c, window);
}

} // namespace nms

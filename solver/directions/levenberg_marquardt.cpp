#include "solver/directions/direction.h"

namespace nms {
namespace {

/// (JᵀJ + λI)d = −JᵀH, as in Algorithm 1, but with a λ that follows ‖H‖ at once.
class LevenbergMarquardt final : public DirectionRule {
public:
    LevenbergMarquardt(int size, double damping, bool triesNewton)
        : m_size(size), m_damping(damping), m_triesNewton(triesNewton)
    {
    }

    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        if (m_triesNewton && solveNewtonSystem(at, direction))
            return conclude(direction, DirectionKind::Newton, 2 * at.point.theta);

        const double size = norm(at.point.H);
        const double lambda = m_damping * size * std::min(size, 1.0);
        direction.damping = lambda;
        m_work.assign(m_size, lambda);
        if (!at.linear.leastSquares(at.jacobian(), m_work, at.point.H, direction.d))
            return Finding::Undefined;
        at.jacobian().multiply(direction.d, m_work);
        return conclude(direction, DirectionKind::GaussNewton,
                        dot(m_work, m_work) + lambda * dot(direction.d, direction.d));
    }

private:
    int m_size;
    double m_damping;
    bool m_triesNewton;
    std::vector<double> m_work;
};

} // namespace

std::unique_ptr<DirectionRule> makeLevenbergMarquardt(int size, double damping)
{
    return std::make_unique<LevenbergMarquardt>(size, damping, false);
}

std::unique_ptr<DirectionRule> makeGuardedNewton(int size, double damping)
{
    return std::make_unique<LevenbergMarquardt>(size, damping, true);
}

} // namespace nms

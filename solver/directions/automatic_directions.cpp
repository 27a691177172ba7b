#include "solver/directions/direction.h"
#include "solver/linear/scaled_least_squares.h"

// Automatic's directions.

namespace nms {
namespace {

/// (JᵀJ + λI)d = −JᵀH, as in Algorithm 1, but with λ = 0.01 (‖H‖∞ / size of x)². That λ does
/// not depend on the scale of H, keeps d within a few times x's size, and vanishes fast enough for
/// quadratic convergence even to solutions that are not isolated.
class LevenbergMarquardt : public DirectionRule {
public:
    explicit LevenbergMarquardt(std::optional<int> held = std::nullopt) : m_held(held) {}

    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        const double ratio = maxNorm(at.point.H) / typicalSize(maxNorm(at.point.x));
        const double lambda = std::clamp(0.01 * ratio * ratio, 1e-300, 1e300);
        direction.damping = lambda;
        m_work.assign(direction.d.size(), lambda);
        if (m_held)
            m_work[*m_held] = 1e200;
        if (!at.linear.leastSquares(at.jacobian(), m_work, at.point.H, direction.d))
            return Finding::Undefined;
        at.jacobian().multiply(direction.d, m_work);
        return conclude(direction, DirectionKind::GaussNewton,
                        dot(m_work, m_work) + lambda * dot(direction.d, direction.d));
    }

private:
    std::optional<int> m_held;
    std::vector<double> m_work;
};

/// Newton's direction, with Levenberg and Marquardt's where J is singular. Only a long direction
/// raises that suspicion, which spares most steps the estimate of the condition number.
class GuardedNewton final : public LevenbergMarquardt {
public:
    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        double condition = infinity;
        if (at.linear.factorize(at.jacobian(), 0)) {
            assignScaled(direction.d, -1, at.point.H);
            at.linear.solve(direction.d);
            const Finding finding = conclude(direction, DirectionKind::Newton, 2 * at.point.theta);
            if (direction.norm <= 1e3 * typicalSize(maxNorm(at.point.x)))
                return finding;
            if (finding == Finding::Found)
                condition = at.linear.condition();
            if (condition <= singularCondition)
                return finding;
        }
        direction.refusal = {Refusal::Test::Singular, condition, singularCondition};
        return LevenbergMarquardt::find(at, direction);
    }
};

/// Least squares on equations of equal weight. θ weighs them otherwise and may rise along d, so
/// this direction is for full steps alone.
class EqualWeights final : public DirectionRule {
public:
    explicit EqualWeights(const System& system)
        : m_leastSquares(system.pattern()), m_change(system.size())
    {
    }

    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        const Point& point = at.point;
        m_leastSquares.weigh(at.jacobian(), point.x);
        if (!m_leastSquares.solve(at.linear, at.jacobian(), point.x, point.H, 0.03, direction.d))
            return Finding::Undefined;
        at.jacobian().multiply(direction.d, m_change);
        const Finding finding =
            conclude(direction, DirectionKind::GaussNewton, -dot(point.H, m_change));
        return finding == Finding::NoDescent && direction.norm > 0 ? Finding::Found : finding;
    }

private:
    ScaledLeastSquares m_leastSquares;
    std::vector<double> m_change;
};

} // namespace

std::unique_ptr<DirectionRule> makeGuardedNewton()
{
    return std::make_unique<GuardedNewton>();
}

std::unique_ptr<DirectionRule> makeLevenbergMarquardt(std::optional<int> held)
{
    return std::make_unique<LevenbergMarquardt>(held);
}

std::unique_ptr<DirectionRule> makeEqualWeights(const System& system)
{
    return std::make_unique<EqualWeights>(system);
}

} // namespace nms

#include "solver/directions/direction.h"

namespace nms {
namespace {

/// H + Jd = 0. Along this d every norm of H falls at the relative rate 1, so σ suits any merit.
class Newton final : public DirectionRule {
public:
    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        if (!solveNewtonSystem(at, direction))
            return Finding::Singular;
        return conclude(direction, DirectionKind::Newton,
                        at.system.formulation().merit.degree() * at.point.theta);
    }
};

} // namespace

bool solveNewtonSystem(const Iterate& at, DirectionRecord& direction)
{
    double condition = at.linear.conditionOf(at.jacobian());
    if (condition <= singularCondition) {
        assignScaled(direction.d, -1, at.point.H);
        at.linear.solve(direction.d);
        if (allFinite(direction.d))
            return true;
        condition = infinity;
    }
    direction.refusal = {Refusal::Test::Singular, condition, singularCondition};
    return false;
}

std::unique_ptr<DirectionRule> makeNewton()
{
    return std::make_unique<Newton>();
}

} // namespace nms

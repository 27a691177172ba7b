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
    const double condition = at.linear.solveShifted(at.jacobian(), 0, at.point.H, direction.d);
    if (condition <= singularCondition)
        return true;
    direction.refusal = {Refusal::Test::Singular, condition, singularCondition};
    return false;
}

std::unique_ptr<DirectionRule> makeNewton()
{
    return std::make_unique<Newton>();
}

} // namespace nms

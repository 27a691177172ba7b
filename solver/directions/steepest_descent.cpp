#include "solver/directions/direction.h"

namespace nms {
namespace {

class SteepestDescent final : public DirectionRule {
public:
    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        at.jacobian().multiplyTransposed(at.point.H, direction.d);
        return steepestDescent(direction.d, direction);
    }
};

} // namespace

Finding steepestDescent(ConstVector gradient, DirectionRecord& direction)
{
    assignScaled(direction.d, -1, gradient);
    return conclude(direction, DirectionKind::Gradient, dot(direction.d, direction.d));
}

std::unique_ptr<DirectionRule> makeSteepestDescent()
{
    return std::make_unique<SteepestDescent>();
}

} // namespace nms

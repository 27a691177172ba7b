#include "solver/nms/chain.h"

#include <random>

namespace nms {

Link linkOf(int stage)
{
    if (stage == 0)
        return {.name = "Guarded Newton",
                .description =
                    "Newton's direction under your settings, with a damped least-squares "
                    "direction where the Jacobian is singular."};
    if (stage == 1)
        return {.name = "Levenberg–Marquardt",
                .description = "Damped least-squares directions, from the start again.",
                .triesNewton = false,
                .damping = 1e-2,
                .stabilization = Stabilization::Nonmonotone};
    return {.name = "Moved start",
            .description = "Guarded Newton from a seeded random point around the start.",
            .stabilization = Stabilization::Nms,
            .scatter = 1};
}

void startOfStage(int stage, ConstVector start, Vector moved)
{
    assignScaled(moved, 1, start);
    const double scatter = linkOf(stage).scatter;
    if (scatter == 0)
        return;
    std::mt19937 random(stage);
    for (double& x : moved)
        x += scatter * (1 + std::abs(x)) * (std::ldexp(random(), -31) - 1);
}

} // namespace nms

#include "solver/nms/trail.h"

namespace nms {

std::optional<int> Trail::period() const
{
    const auto repeatsAfter = [this](int period) {
        for (int age = 0; age < 2 * period; ++age) {
            const Mark& now = back(age);
            const Mark& before = back(age + period);
            const bool isSame = std::abs(now.position - before.position) < 1e-6 * now.stepLength
                                && std::abs(now.residual - before.residual) <= 1e-6 * now.residual;
            if (!isSame)
                return false;
        }
        return true;
    };
    for (int period = 2; 3 * period <= size(); ++period) {
        if (repeatsAfter(period))
            return period;
    }
    return std::nullopt;
}

std::optional<double> Trail::order() const
{
    // A last residual at the level of rounding says nothing about the rate.
    const int newest = size() > 0 && back().residual < 1e-14 ? 1 : 0;
    if (size() < newest + 3)
        return std::nullopt;
    const double last = back(newest).residual / back(newest + 1).residual;
    const double before = back(newest + 1).residual / back(newest + 2).residual;
    if (last >= 1 || before >= 1 || back(newest + 1).stepLength == 0)
        return std::nullopt;
    const double order = std::log(last) / std::log(before);
    return order > 0.5 && order < 4 ? std::optional(order) : std::nullopt;
}

} // namespace nms

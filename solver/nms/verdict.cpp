#include "solver/nms/verdict.h"

#include "solver/text/numbers.h"

namespace nms {

std::optional<double> Evidence::condition() const
{
    Point again = point;
    system.evaluate(again);
    if (!again.isDefined || !system.differentiate(again))
        return std::nullopt;
    return linear.conditionOf(system.jacobian());
}

std::string variableText(const Evidence& run, int index)
{
    return run.problem().variableName(index) + " = " + roundedText(run.point.x[index], 4);
}

std::string pointText(const Evidence& run)
{
    const int n = run.system.size();
    const int shown = n <= 4 ? n : 3;
    std::string text = variableText(run, 0);
    for (int i = 1; i < shown; ++i)
        text += ", " + variableText(run, i);
    return shown == n ? text : text + " and " + countText(n - shown, "more variable");
}

} // namespace nms

#include "ui/experiment/json_values.h"

#include "ui/experiment/text.h"

#include <cmath>

namespace nms {

QJsonValue jsonNumber(double value)
{
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue::Null;
}

QJsonArray jsonNumbers(std::span<const double> values)
{
    QJsonArray array;
    for (const double value : values)
        array.append(jsonNumber(value));
    return array;
}

QJsonValue jsonValue(const OptionSpec& option, const Options& options)
{
    const OptionValue value = option.get(options);
    if (option.kind != OptionKind::Choice && value && std::isfinite(*value))
        return *value;
    return toQt(valueText(option, value));
}

QJsonObject jsonOptions(const Options& options, bool hasBounds)
{
    QJsonObject object;
    for (const OptionSpec& option : optionTable()) {
        // Programs can count on the choices and the NMS parameters being there.
        const bool isAlwaysListed =
            option.kind == OptionKind::Choice || option.group == OptionGroup::Stabilization;
        if ((isAlwaysListed && !option.owner) || applies(option, options, hasBounds))
            object.insert(toQt(option.name), jsonValue(option, options));
    }
    return object;
}

} // namespace nms

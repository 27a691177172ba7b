#include "solver/studies/sweep_axis.h"

#include "solver/studies/spacing.h"
#include "solver/text/input_error.h"
#include "solver/text/numbers.h"
#include "solver/text/suggestion.h"

#include <algorithm>
#include <cmath>

namespace nms {
namespace {

std::string_view withoutSpaces(std::string_view text)
{
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

const OptionSpec& optionToVary(std::string_view name, Method method)
{
    if (const OptionSpec* option = findOption(name, method))
        return *option;
    std::vector<std::string> names;
    for (const OptionSpec& option : optionTable()) {
        if (option.name == name)
            throw InputError(std::string(name) + " is a constant of another method. Choose that "
                             + "method, or write " + option.key() + ".");
        names.emplace_back(option.name);
    }
    throw InputError("There is no option '" + std::string(name) + "' to vary."
                     + didYouMean(name, names));
}

double axisValue(const OptionSpec& option, std::string_view text)
{
    const OptionValue value = parseValue(option, withoutSpaces(text));
    if (!value)
        throw InputError(std::string(option.name) + " can be varied over numbers only.");
    return *value;
}

std::string tooManyValues(const OptionSpec& option, int mostValues)
{
    return std::string(option.name) + " can be given at most " + countText(mostValues, "value")
           + ". FROM..TO:20 takes 20 from a range.";
}

std::vector<double> listedValues(const OptionSpec& option, std::string_view text)
{
    std::vector<double> values;
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t end = std::min(text.find(',', begin), text.size());
        values.push_back(axisValue(option, text.substr(begin, end - begin)));
        begin = end + 1;
    }
    return values;
}

int valueCount(const OptionSpec& option, std::string_view text, int mostValues)
{
    const std::optional<double> count = parseNumber(withoutSpaces(text));
    if (!count || *count < 2 || *count != std::floor(*count))
        throw InputError("After the colon comes the number of values, 2 or more, not '"
                         + std::string(text) + "'.");
    if (*count > mostValues)
        throw InputError(tooManyValues(option, mostValues));
    return static_cast<int>(*count);
}

std::vector<double> logarithmicValues(const OptionSpec& option, double from, double to,
                                      std::optional<int> count)
{
    if (from > 0)
        return count ? evenRatios(from, to, *count) : roundRatios(from, to);
    if (count == 2)
        return {0, to};
    // 0 has no logarithm: it comes first, and the scale begins where the option starts to matter.
    const double least = option.usual.lower < to ? option.usual.lower : to / 1000;
    std::vector<double> values{0};
    if (std::isnormal(least))
        values = count ? evenRatios(least, to, *count - 1) : roundRatios(least, to);
    values.insert(values.end(), {0, to});
    return values;
}

std::vector<double> rangeValues(const OptionSpec& option, std::string_view text, int mostValues)
{
    if (option.kind == OptionKind::Choice)
        throw InputError(std::string(option.name) + " has no range: list some of "
                         + usualValuesText(option) + ".");
    std::optional<int> count;
    if (const std::size_t colon = text.find(':'); colon != std::string_view::npos) {
        count = valueCount(option, text.substr(colon + 1), mostValues);
        text = text.substr(0, colon);
    }
    const std::size_t dots = std::min(text.find(".."), text.size());
    const double from = axisValue(option, text.substr(0, dots));
    const double to = axisValue(option, text.substr(std::min(dots + 2, text.size())));
    if (from >= to)
        throw InputError("The range " + std::string(text) + " of " + std::string(option.name)
                         + " must go from a smaller value to a larger one.");

    if (option.scale == Scale::Logarithmic)
        return logarithmicValues(option, from, to, count);
    if (!count && option.kind == OptionKind::Integer) {
        if (to - from >= mostValues)
            throw InputError(tooManyValues(option, mostValues));
        count = static_cast<int>(to - from) + 1;
    }
    return count ? evenSteps(from, to, *count) : roundSteps(from, to);
}

SweepAxis axisOver(const OptionSpec& option, std::string_view text, int mostValues)
{
    std::vector<double> values = text.find("..") == std::string_view::npos
                                     ? listedValues(option, text)
                                     : rangeValues(option, text, mostValues);
    if (option.kind == OptionKind::Integer) {
        for (double& value : values)
            value = std::round(value);
    }
    std::ranges::sort(values);
    const auto repeats = std::ranges::unique(values);
    values.erase(repeats.begin(), repeats.end());
    if (std::ssize(values) > mostValues)
        throw InputError(tooManyValues(option, mostValues));
    return {&option, values};
}

} // namespace

std::optional<double> SweepAxis::positionOf(OptionValue value) const
{
    if (!value || *value < values.front() || *value > values.back())
        return std::nullopt;
    const auto above = std::ranges::lower_bound(values, *value);
    const auto index = static_cast<double>(above - values.begin());
    if (*above == *value)
        return index;
    if (option->kind == OptionKind::Choice)
        return std::nullopt;
    const double below = *(above - 1);
    if (option->scale == Scale::Logarithmic && below > 0)
        return index - std::log(*above / *value) / std::log(*above / below);
    return index - (*above - *value) / (*above - below);
}

std::string usualValuesText(const OptionSpec& option)
{
    std::string text;
    for (const Choice& choice : option.choices)
        text += (text.empty() ? "" : ",") + std::string(choice.name);
    if (!text.empty())
        return text;

    const bool startsAtZero = option.scale == Scale::Logarithmic && option.allowed.contains(0)
                              && option.group != OptionGroup::Stopping;
    const bool isLong = option.kind == OptionKind::Integer && option.scale == Scale::Linear
                        && option.usual.upper - option.usual.lower > 20;
    return valueText(option, startsAtZero ? 0 : option.usual.lower) + ".."
           + valueText(option, option.usual.upper) + (isLong ? ":21" : "");
}

SweepAxis usualAxis(const OptionSpec& option)
{
    return readAxis(option.key(), Method::Auto);
}

SweepAxis readAxis(std::string_view text, Method method, int mostValues)
{
    const std::size_t equals = text.find('=');
    const OptionSpec& option = optionToVary(withoutSpaces(text.substr(0, equals)), method);
    if (equals == std::string_view::npos)
        return axisOver(option, usualValuesText(option), mostValues);
    return axisOver(option, text.substr(equals + 1), mostValues);
}

std::vector<SweepAxis> stabilizationAxes()
{
    std::vector<SweepAxis> axes;
    for (const OptionSpec& option : optionTable()) {
        if (option.group == OptionGroup::Stabilization && option.kind != OptionKind::Choice)
            axes.push_back(usualAxis(option));
    }
    return axes;
}

} // namespace nms

#include "solver/studies/spacing.h"

#include "solver/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace nms {
namespace {

constexpr int usualGaps = 20;

double toDigits(double value, int digits)
{
    return parseNumber(roundedText(value, digits)).value_or(value);
}

std::vector<double> betweenEnds(double from, std::vector<double> values, double to)
{
    std::erase_if(values, [&](double value) { return value <= from || value >= to; });
    values.insert(values.begin(), from);
    values.push_back(to);
    return values;
}

std::vector<double> mantissasFor(double decades)
{
    if (decades <= 2)
        return {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8};
    if (decades <= 7)
        return {1, 2, 5};
    if (decades <= 10)
        return {1, 3};
    return {1};
}

} // namespace

std::vector<double> evenSteps(double from, double to, int count)
{
    std::vector<double> values;
    for (int i = 1; i < count - 1; ++i)
        values.push_back(toDigits(std::lerp(from, to, i / (count - 1.0)), 12));
    return betweenEnds(from, values, to);
}

std::vector<double> evenRatios(double from, double to, int count)
{
    const double step = (std::log(to) - std::log(from)) / (count - 1);
    const double digits = std::clamp(2 - std::floor(std::log10(step)), 3.0, 15.0);
    std::vector<double> values;
    for (int i = 1; i < count - 1; ++i)
        values.push_back(toDigits(std::exp(std::log(from) + i * step), static_cast<int>(digits)));
    return betweenEnds(from, values, to);
}

double roundStepFrom(double least)
{
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * decade >= least)
            return multiple * decade;
    }
    return 10 * decade;
}

std::vector<double> roundSteps(double from, double to)
{
    const double least = (to - from) / (usualGaps + 1);
    if (!std::isnormal(least))
        return {from, to};
    const double step = roundStepFrom(least);
    std::vector<double> values;
    for (int i = 0; i <= usualGaps + 1; ++i)
        values.push_back(toDigits((std::ceil(from / step) + i) * step, 12));
    return betweenEnds(from, values, to);
}

std::vector<double> roundRatios(double from, double to)
{
    const double decades = std::log10(to) - std::log10(from);
    if (decades < 1)
        return roundSteps(from, to);
    const int stride = static_cast<int>(std::ceil(decades / (usualGaps + 1)));
    std::vector<double> values;
    for (int decade = static_cast<int>(std::floor(std::log10(from))); decade <= std::log10(to);
         decade += stride) {
        for (const double mantissa : mantissasFor(decades))
            values.push_back(toDigits(mantissa * std::pow(10, decade), 12));
    }
    return betweenEnds(from, values, to);
}

} // namespace nms

#include "ui/controls/slider_scale.h"

#include "solver/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace nms {
namespace {

/// Drops the noise of arithmetic, so that a stop is 0.3 and not 0.30000000000000004.
double tidied(double value)
{
    return parseNumber(roundedText(value, 12)).value_or(value);
}

std::vector<double> linearStops(double lower, double upper, bool isInteger)
{
    constexpr int mostStops = 250;
    const double finest = upper / mostStops - lower / mostStops;
    if (!std::isnormal(finest))
        return {};
    double step = std::pow(10, std::ceil(std::log10(finest)));
    if (step / 2 >= finest)
        step /= 2;
    if (isInteger)
        step = std::max(step, 1.0);

    std::vector<double> stops;
    for (int i = 0; i <= mostStops; ++i)
        stops.push_back(tidied((std::ceil(lower / step) + i) * step));
    return stops;
}

std::vector<double> logarithmicStops(double lower, double upper, bool isInteger)
{
    const int first = static_cast<int>(std::floor(std::log10(lower)));
    const int last = static_cast<int>(std::floor(std::log10(upper)));
    std::vector<double> mantissas{1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9};
    if (last - first > 12)
        mantissas = {1, 2, 5};

    std::vector<double> stops;
    for (int decade = first; decade <= last; ++decade) {
        for (const double mantissa : mantissas) {
            const double stop = tidied(mantissa * std::pow(10, decade));
            stops.push_back(isInteger ? std::round(stop) : stop);
        }
    }
    return stops;
}

} // namespace

SliderScale::SliderScale(double lower, double upper, Scale scale, bool isInteger)
    : m_stops(scale == Scale::Linear ? linearStops(lower, upper, isInteger)
                                     : logarithmicStops(lower, upper, isInteger))
{
    std::erase_if(m_stops, [&](double stop) { return stop <= lower || stop >= upper; });
    m_stops.insert(m_stops.begin(), lower);
    m_stops.push_back(upper);
    const auto repeats = std::ranges::unique(m_stops);
    m_stops.erase(repeats.begin(), repeats.end());
}

SliderScale::SliderScale(const OptionSpec& option)
    : SliderScale(option.usual.lower, option.usual.upper, option.scale,
                  option.kind == OptionKind::Integer)
{
    if (option.scale == Scale::Logarithmic && option.allowed.contains(0))
        m_stops.insert(m_stops.begin(), 0);
}

int SliderScale::nearestPosition(double value) const
{
    const auto nearest = std::ranges::min_element(
        m_stops, {}, [&](double stop) { return std::abs(stop - std::min(value, m_stops.back())); });
    return static_cast<int>(nearest - m_stops.begin());
}

} // namespace nms

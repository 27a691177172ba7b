#include "solver/text/numbers.h"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace nms {
namespace {

template <typename... Format>
std::string printed(double value, Format... format)
{
    if (std::isnan(value))
        return "nan";
    std::array<char, 64> buffer{};
    std::string text(buffer.data(),
                     std::to_chars(buffer.begin(), buffer.end(), value, format...).ptr);

    // "1e+05" becomes "1e5", and "1e-05" becomes "1e-5".
    if (const auto e = text.find('e'); e != std::string::npos) {
        const auto first = text[e + 1] == '-' ? e + 2 : e + 1;
        text.erase(first, std::min(text.find_first_not_of("+0", first), text.size() - 1) - first);
    }
    return text;
}

bool readsWellWithoutExponent(double value)
{
    return value == 0 || (std::abs(value) >= 1e-3 && std::abs(value) < 1e6);
}

} // namespace

std::string exactText(double value)
{
    return printed(value, readsWellWithoutExponent(value) ? std::chars_format::fixed
                                                          : std::chars_format::scientific);
}

std::string roundedText(double value, int digits)
{
    const std::string rounded = printed(value, std::chars_format::scientific, digits - 1);
    const std::optional<double> roundedValue = parseNumber(rounded);
    return roundedValue ? exactText(*roundedValue + 0.0) : rounded; // + 0.0 drops the sign of −0
}

std::string countText(std::int64_t count, std::string_view singular, std::string_view plural)
{
    std::string text = std::to_string(count);
    const auto firstDigit = count < 0 ? 1 : 0;
    for (auto position = std::ssize(text) - 3; position > firstDigit; position -= 3)
        text.insert(position, ",");
    text += ' ';
    if (count == 1)
        return text.append(singular);
    return plural.empty() ? text.append(singular).append("s") : text.append(plural);
}

std::optional<double> parseNumber(std::string_view text)
{
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc() || end != text.end() || std::isnan(value))
        return std::nullopt;
    return value;
}

} // namespace nms

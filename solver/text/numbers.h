#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Numbers as text, the same under every locale.

namespace nms {

/// The shortest text that reads back as the same double: "0.25", "1e-4", "1000", "inf".
std::string exactText(double value);

/// The value to a few significant digits, for people: "1.93", "344", "3.7e-11".
std::string roundedText(double value, int digits = 3);

/// A count with its noun: "1 step", "12,000 steps". The plural adds an s unless it is given.
std::string countText(std::int64_t count, std::string_view singular, std::string_view plural = {});

/// The number that the whole of `text` spells, if it spells one. Infinity does; NaN does not.
std::optional<double> parseNumber(std::string_view text);

} // namespace nms

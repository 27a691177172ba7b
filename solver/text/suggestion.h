#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace nms {

/// The candidate that `typed` is most likely a misspelling of, if any is near enough.
std::optional<std::string> nearestName(std::string_view typed,
                                       std::span<const std::string> candidates);

/// " Did you mean 'name'?", to end a message with; empty if no candidate is near.
std::string didYouMean(std::string_view typed, std::span<const std::string> candidates);

} // namespace nms

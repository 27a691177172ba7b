#include "solver/text/suggestion.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <vector>

namespace nms {
namespace {

constexpr std::size_t longestName = 64; // the distance costs the product of the lengths

std::string lowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

/// The fewest insertions, deletions, changes and swaps of neighbours that turn a into b.
int editDistance(std::string_view a, std::string_view b)
{
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<int> above = row;
    std::vector<int> twoAbove = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = static_cast<int>(i);
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const int change = a[i - 1] == b[j - 1] ? 0 : 1;
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::optional<std::string> nearestName(std::string_view typed,
                                       std::span<const std::string> candidates)
{
    if (typed.size() > longestName)
        return std::nullopt;
    const std::string wanted = lowerCase(typed);
    int bound = static_cast<int>(wanted.size() + 1) / 3 + 1;
    std::optional<std::string> nearest;
    for (const std::string& candidate : candidates) {
        if (candidate.size() > longestName)
            continue;
        const std::string name = lowerCase(candidate);
        const bool sharesStart = std::min(name.size(), wanted.size()) >= 3 && name != wanted
                                 && (name.starts_with(wanted) || wanted.starts_with(name));
        const int distance = sharesStart ? 1 : editDistance(wanted, name);
        if (distance < bound) {
            bound = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

std::string didYouMean(std::string_view typed, std::span<const std::string> candidates)
{
    const std::optional<std::string> nearest = nearestName(typed, candidates);
    return nearest ? " Did you mean '" + *nearest + "'?" : "";
}

} // namespace nms

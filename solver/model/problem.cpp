#include "solver/model/problem.h"

#include <algorithm>

namespace nms {

SparsityPattern SparsityPattern::dense(int size)
{
    SparsityPattern pattern{.rowStart = {0}};
    for (int row = 0; row < size; ++row) {
        for (int column = 0; column < size; ++column)
            pattern.column.push_back(column);
        pattern.rowStart.push_back((row + 1) * size);
    }
    return pattern;
}

std::string Problem::variableName(int index) const
{
    return "x" + std::to_string(index + 1);
}

std::string Problem::equationName(int index) const
{
    return "equation " + std::to_string(index + 1);
}

std::optional<std::string> Problem::undefinedOperation(std::span<const double> /*x*/,
                                                       int /*index*/) const
{
    return std::nullopt;
}

bool Problem::hasBounds() const
{
    return !std::ranges::all_of(bounds(), &Bounds::isFree);
}

} // namespace nms

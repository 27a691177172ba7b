#pragma once

#include "solver/model/matrix.h"

#include <cstdint>

// Algorithms 2 and 3 ask for the smallest m, which can be astronomically large, or not exist.
// They try m = 0, 1, …, 8, 16, 32, …, 2⁶¹.

namespace nms {

inline constexpr std::uint64_t largestMultiple = std::uint64_t{1} << 61;

constexpr std::uint64_t nextMultiple(std::uint64_t m)
{
    return m < 8 ? m + 1 : 2 * m;
}

/// Whether J + shift·I rounds to J, so that factorizing it would tell nothing new.
inline bool isLostInRounding(const Matrix& J, double shift)
{
    bool isLost = true;
    J.forEach([&](int i, int j, double entry) {
        if (i == j && entry + shift != entry)
            isLost = false;
    });
    return isLost;
}

} // namespace nms

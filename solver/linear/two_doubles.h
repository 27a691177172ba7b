#pragma once

#include <cstring>

// The solver is compiled without automatic pairing of numbers into vector instructions, because
// the processor stalls when it loads as one what it has just stored as two. Loops that gain by
// pairs, and keep to the same ones, ask for them with this type.

namespace nms {

using TwoDoubles [[gnu::vector_size(2 * sizeof(double))]] = double;

inline TwoDoubles loadTwo(const double* from)
{
    TwoDoubles two;
    std::memcpy(&two, from, sizeof two);
    return two;
}

inline void storeTwo(double* to, TwoDoubles two)
{
    std::memcpy(to, &two, sizeof two);
}

} // namespace nms

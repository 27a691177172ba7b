#pragma once

#include "solver/model/formulation.h"
#include "solver/model/problem.h"

#include <algorithm>

// A complementarity between x and F, written as one equation H = 0 (section 5 of the report).

namespace nms {

/// A function of a pair, with its two partial derivatives.
struct PairValue {
    double value = 0;
    double byFirst = 0;
    double bySecond = 0;
};

/// x − clamp(x − F), without the cancellation. Its magnitude is the pair's residual.
inline double naturalResidual(double x, double F, Bounds bounds)
{
    return std::min(std::max(F, x - bounds.upper), x - bounds.lower);
}

/// Equation (42).
PairValue mangasarian(double x, double F, Bounds bounds);

/// The natural residual. At a kink it takes the derivatives of the bound's piece.
PairValue minMap(double x, double F, Bounds bounds);

/// φ(a, b) = √(a² + b²) − a − b, less `penalty` times a₊b₊.
PairValue fischerBurmeister(double x, double F, Bounds bounds, double penalty = 0);

} // namespace nms

#pragma once

#include "solver/formula/graph/operation.h"

// How the rounding errors of an operation's operands show in its result: a running error bound.

namespace nms::formula {

/// A computed value, and how far it may be from the exact one.
struct Rounded {
    double value = 0;
    double error = 0;
};

/// The bound for `result`, which is a·b.
inline double errorOfProduct(Rounded a, Rounded b, double result)
{
    return a.error * std::abs(b.value) + b.error * (std::abs(a.value) + a.error)
           + std::numeric_limits<double>::epsilon() * std::abs(result) / 2;
}

/// The bound for `result`, which is the function's value at a.
double errorOfCall(double (*function)(double), Rounded a, double result);

/// The bound for `result`, which is what compute() gives.
double errorOfOperation(Operation operation, Rounded a, Rounded b, Rounded c, double result);

} // namespace nms::formula

#include "solver/formula/graph/rounding.h"

#include <algorithm>

namespace nms::formula {
namespace {

constexpr double lastPlace = std::numeric_limits<double>::epsilon();

/// How far f moves when its argument moves by its error. A side where f is undefined is passed
/// over.
template <typename F>
double spreadOf(F f, Rounded a, double result)
{
    if (a.error == 0)
        return 0;
    // A move of under a rounding error would be rounded away. So a longer one is made, which may
    // itself round by a sixteenth, and scaled down.
    const double move = std::max(a.error, 8 * lastPlace * std::abs(a.value));
    const double spread =
        std::fmax(std::abs(f(a.value - move) - result), std::abs(f(a.value + move) - result));
    return std::isnan(spread) ? 0 : 1.07 * spread * (move > a.error ? a.error / move : 1);
}

} // namespace

double errorOfCall(double (*function)(double), Rounded a, double result)
{
    // Some functions of the language are made of two of the C library's.
    return spreadOf(function, a, result) + 2 * lastPlace * std::abs(result);
}

double errorOfOperation(Operation operation, Rounded a, Rounded b, Rounded c, double result)
{
    using enum Operation;
    const double own = lastPlace * std::abs(result);
    switch (operation) {
    case Multiply: return errorOfProduct(a, b, result);
    case Divide: return (a.error + b.error * std::abs(result)) / std::abs(b.value) + own / 2;
    case Modulo:
        return a.error + (b.error + lastPlace * std::abs(b.value)) * std::abs(a.value / b.value);
    case Min:
    case Max:
        if (std::abs(a.value - b.value) <= a.error + b.error)
            return std::max(a.error, b.error);
        return result == a.value ? a.error : b.error;
    case Select: return a.value != 0 ? b.error : c.error;
    case Power:
    case Atan2:
        return spreadOf([&](double t) { return compute(operation, t, b.value, 0); }, a, result)
               + spreadOf([&](double t) { return compute(operation, a.value, t, 0); }, b, result)
               + own;
    default: return 0; // a condition is taken as it fell
    }
}

} // namespace nms::formula

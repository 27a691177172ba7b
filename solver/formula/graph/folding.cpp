#include "solver/formula/graph/folding.h"

#include "solver/formula/graph/functions.h"
#include "solver/formula/graph/rounding.h"

#include <algorithm>

namespace nms::formula {
namespace {

bool isWholeDouble(double number)
{
    return std::abs(number) <= 0x1p53 && number == std::trunc(number);
}

bool isShortFraction(double number)
{
    constexpr std::uint64_t lowBits = (std::uint64_t{1} << 29U) - 1; // those that a float lacks
    return (std::bit_cast<std::uint64_t>(number) & lowBits) == 0;
}

Rounded roundedOf(Term term)
{
    if (term.uncertainty || standsForItself(term.coefficient))
        return {term.coefficient, term.uncertainty.bound()};
    return {term.coefficient, std::numeric_limits<double>::epsilon() * std::abs(term.coefficient)};
}

/// A result that has underflowed is not exact, although no relative error shows it.
Term withError(double value, double error, bool mayHaveUnderflowed)
{
    if (!std::isfinite(value))
        return {value};
    const bool isTiny = mayHaveUnderflowed && !std::isnormal(value);
    return {value, unitNode,
            Uncertainty(error + (isTiny ? std::numeric_limits<double>::min() : 0))};
}

/// Whether an operation on exact operands has not rounded.
bool isExact(Operation operation, double a, double b, double result)
{
    switch (operation) {
    case Operation::Multiply: return std::isnormal(result) && std::fma(a, b, -result) == 0;
    case Operation::Divide: return std::isnormal(result) && std::fma(result, b, -a) == 0;
    case Operation::Modulo: return isWholeDouble(a) && isWholeDouble(b);
    case Operation::Power:
        return isWholeDouble(b) && std::isnormal(result)
               && (isWholeDouble(a) && b >= 0 ? isWholeDouble(result)
                                              : isShortFraction(a) && isShortFraction(result));
    default: return false;
    }
}

} // namespace

bool standsForItself(double number)
{
    return isShortFraction(number) || isWholeDouble(number);
}

Term foldedSum(Term a, Term b)
{
    const double sum = a.coefficient + b.coefficient;
    if (sum == 0 && !a.uncertainty && !b.uncertainty) // one number, written twice
        return {sum};
    // Knuth's two-sum gives the rounding error itself.
    const double ofB = sum - a.coefficient;
    const double lost = (a.coefficient - (sum - ofB)) + (b.coefficient - ofB);
    return withError(sum, roundedOf(a).error + roundedOf(b).error + std::abs(lost), false);
}

Term foldedCall(const Function& function, Term argument)
{
    const Rounded a = roundedOf(argument);
    const double value = function.value(a.value);
    const std::string_view name = function.name;
    if (name == "floor" || name == "ceil" || name == "sign") // like a condition, taken as it fell
        return {value};
    if (name == "abs")
        return {value, unitNode, argument.uncertainty};

    const auto isZeroOrOne = [](double number) { return number == 0 || number == 1; };
    const bool isPlain = (isZeroOrOne(a.value) && isZeroOrOne(value)) // as exp(0) and log(1) are
                         || (name == "sqrt" && std::fma(value, value, -a.value) == 0);
    if (a.error == 0 && isPlain)
        return {value};
    return withError(value, errorOfCall(function.value, a, value), true);
}

Term folded(Operation operation, Term a, Term b, Term c)
{
    const double value = compute(operation, a.coefficient, b.coefficient, c.coefficient);
    const Rounded first = roundedOf(a);
    const Rounded second = roundedOf(b);
    if (first.error == 0 && second.error == 0
        && isExact(operation, first.value, second.value, value))
        return {value};

    double error = errorOfOperation(operation, first, second, roundedOf(c), value);
    if (operation == Operation::Divide && error > 0 && second.error > 0)
        error /= std::max(0.0, 1 - second.error / std::abs(second.value)); // it may be near 0
    const bool canUnderflow = operation == Operation::Multiply || operation == Operation::Divide
                              || operation == Operation::Power;
    return withError(value, error, canUnderflow && first.value != 0 && second.value != 0);
}

} // namespace nms::formula

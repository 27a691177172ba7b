#include "solver/model/reformulation.h"

#include <cmath>
#include <numbers>

namespace nms {
namespace {

/// (b − a)² − b|b| − a|a| cancels badly as it stands, so it is expanded for each pair of signs.
PairValue mangasarianPhi(double a, double b)
{
    if (a >= 0 && b >= 0)
        return {-2 * a * b, -2 * b, -2 * a};
    if (a >= 0)
        return {2 * b * (b - a), -2 * b, 4 * b - 2 * a};
    if (b >= 0)
        return {2 * a * (a - b), 4 * a - 2 * b, -2 * a};
    return {2 * (b * b - b * a + a * a), 4 * a - 2 * b, 4 * b - 2 * a};
}

PairValue fischerBurmeisterPhi(double a, double b, double penalty)
{
    const double squares = a * a + b * b;
    const double r = squares > 1e-290 && squares < 1e290 ? std::sqrt(squares) : std::hypot(a, b);
    if (r == 0) // the kink: take the limit along a = b
        return {0, 1 / std::numbers::sqrt2 - 1, 1 / std::numbers::sqrt2 - 1};

    // r − t cancels for t > 0, where it equals (r² − t²) / (r + t).
    const auto slope = [r](double t, double other) {
        return t > 0 ? -(other / r) * (other / (r + t)) : t / r - 1;
    };
    PairValue phi{a + b > 0 ? -2 * a * (b / (r + a + b)) : r - a - b, slope(a, b), slope(b, a)};
    if (penalty > 0 && a > 0 && b > 0) {
        phi.value -= penalty * a * b;
        phi.byFirst -= penalty * b;
        phi.bySecond -= penalty * a;
    }
    return phi;
}

/// Extends φ, which is negative where both its arguments are positive, to any bounds.
template <typename Phi>
PairValue withBounds(double x, double F, Bounds bounds, Phi phi)
{
    if (bounds.isFree())
        return {F, 0, 1};
    if (bounds.lower == bounds.upper) // the nested form would be singular at its own root
        return {x - bounds.lower, 1, 0};
    if (bounds.upper == infinity)
        return phi(x - bounds.lower, F);

    const PairValue upper = phi(bounds.upper - x, -F);
    if (bounds.lower == -infinity)
        return {upper.value, -upper.byFirst, -upper.bySecond};
    const PairValue both = phi(x - bounds.lower, upper.value);
    return {both.value, both.byFirst - both.bySecond * upper.byFirst,
            -both.bySecond * upper.bySecond};
}

} // namespace

PairValue mangasarian(double x, double F, Bounds bounds)
{
    return withBounds(x, F, bounds, mangasarianPhi);
}

PairValue minMap(double x, double F, Bounds bounds)
{
    if (F > x - bounds.upper && F < x - bounds.lower)
        return {F, 0, 1};
    return {naturalResidual(x, F, bounds), 1, 0};
}

PairValue fischerBurmeister(double x, double F, Bounds bounds, double penalty)
{
    return withBounds(x, F, bounds, [penalty](double a, double b) {
        return fischerBurmeisterPhi(a, b, penalty);
    });
}

} // namespace nms

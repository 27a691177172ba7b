#include "solver/formula/graph/interval_functions.h"

#include "solver/formula/graph/functions.h"
#include "solver/formula/graph/quick_functions.h"

#include <array>
#include <mpfi.h>
#include <numbers>
#include <vector>

namespace nms::formula {
namespace {

/// A thread's numbers of 53 bits, which hold any double exactly.
struct Registers {
    Registers()
    {
        mpfi_init2(argument, std::numeric_limits<double>::digits);
        mpfi_init2(result, std::numeric_limits<double>::digits);
    }

    Registers(const Registers&) = delete;
    Registers& operator=(const Registers&) = delete;

    ~Registers()
    {
        mpfi_clear(argument);
        mpfi_clear(result);
        mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    }

    Interval read() const
    {
        if (mpfi_nan_p(result) != 0)
            return Interval::unknown();
        return {mpfr_get_d(&result->left, MPFR_RNDD), mpfr_get_d(&result->right, MPFR_RNDU)};
    }

    mpfi_t argument;
    mpfi_t result;
};

Registers& registers()
{
    thread_local Registers ofThisThread;
    return ofThisThread;
}

template <int (*Enclose)(mpfi_ptr, mpfi_srcptr)>
Interval byMpfi(Interval x)
{
    if (!x.isKnown())
        return x;
    Registers& r = registers();
    mpfi_interv_d(r.argument, x.lower, x.upper);
    Enclose(r.result, r.argument);
    return r.read();
}

/// The hull of the values at the corners, for a function that has its extremes there.
template <typename Evaluate>
Interval atCorners(Interval a, Interval b, Evaluate evaluate)
{
    if (!a.isKnown() || !b.isKnown())
        return Interval::unknown();
    Registers& r = registers();
    const auto at = [&](double first, double second) {
        mpfr_set_d(&r.argument->left, first, MPFR_RNDN);
        mpfr_set_d(&r.argument->right, second, MPFR_RNDN);
        evaluate(&r.result->left, &r.argument->left, &r.argument->right, MPFR_RNDD);
        evaluate(&r.result->right, &r.argument->left, &r.argument->right, MPFR_RNDU);
        return r.read();
    };
    const auto along = [&](double second) {
        return hull(at(a.lower, second), at(a.upper, second));
    };
    return b.isPoint() ? along(b.lower) : hull(along(b.lower), along(b.upper));
}

template <int (*Evaluate)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>
Interval monotone(Interval x)
{
    return atCorners(x, {}, [](mpfr_ptr y, mpfr_srcptr a, mpfr_srcptr, mpfr_rnd_t rounding) {
        Evaluate(y, a, rounding);
    });
}

/// The quick enclosure is a hundred units in the last place too wide, which only a narrow x shows.
template <Interval (*Quick)(Interval), int (*Enclose)(mpfi_ptr, mpfi_srcptr)>
Interval quickIfWide(Interval x)
{
    const Interval y = x.width() >= 1e-9 * (1 + x.magnitude()) ? Quick(x) : Interval::unknown();
    return y.isKnown() ? y : byMpfi<Enclose>(x);
}

constexpr Interval unity{1, 1};
constexpr AllowedRange positiveAxis{.lower = 0, .excludesLower = true};
constexpr auto expOf = quickIfWide<quickExp, mpfi_exp>;
constexpr auto sinOf = quickIfWide<quickSin, mpfi_sin>;
constexpr auto cosOf = quickIfWide<quickCos, mpfi_cos>;
constexpr auto logOrLimit = quickIfWide<quickLog, mpfi_log>;
constexpr auto rootOf = squareRoot;
constexpr auto sinhOf = byMpfi<mpfi_sinh>;
constexpr auto coshOf = byMpfi<mpfi_cosh>;
constexpr auto tanhOf = byMpfi<mpfi_tanh>;

/// A positive constant, given the double that is nearest to it.
Interval around(double nearest)
{
    return {-directed::nextUp(-nearest), directed::nextUp(nearest)};
}

/// 1 − x², in the form that keeps its digits near ±1.
Interval oneLessSquare(Interval x)
{
    return (unity - x) * (unity + x);
}

Interval slopeOfErf(Interval x, Interval /*y*/)
{
    return around(2 * std::numbers::inv_sqrtpi) * expOf(-square(x));
}

Interval signOf(Interval x)
{
    const auto sign = [](double end) { return end == 0 ? 0 : std::copysign(1.0, end); };
    return x.isKnown() ? Interval{sign(x.lower), sign(x.upper)} : x;
}

Interval slopeOfAbs(Interval x, Interval /*y*/)
{
    if (x.lower >= 0)
        return unity;
    return x.upper <= 0 ? -unity : Interval::unknown();
}

Interval slopeOfStairs(Interval /*x*/, Interval y)
{
    return y.isPoint() ? Interval{} : Interval::unknown();
}

/// A condition's value: 1, 0, or either.
Interval truthOver(bool always, bool never)
{
    return {always ? 1.0 : 0.0, never ? 0.0 : 1.0};
}

Interval atanhOf(Interval x)
{
    return x.magnitude() < 1 ? byMpfi<mpfi_atanh>(x) : Interval::unknown();
}

using I = Interval;
using NamedEnclosure = std::pair<std::string_view, IntervalFunction>;

constexpr auto enclosureTable = std::to_array<NamedEnclosure>({
    {"exp", {expOf, [](I, I y) { return y; }}},
    {"log", {logOrLimit, [](I x, I) { return unity / x; }, positiveAxis}},
    {"log10",
     {byMpfi<mpfi_log10>, [](I x, I) { return around(std::numbers::log10e) / x; }, positiveAxis}},
    {"log2",
     {byMpfi<mpfi_log2>, [](I x, I) { return around(std::numbers::log2e) / x; }, positiveAxis}},
    {"expm1", {byMpfi<mpfi_expm1>, [](I x, I) { return expOf(x); }}},
    {"log1p",
     {byMpfi<mpfi_log1p>, [](I x, I) { return unity / (unity + x); }, {-1, infinity, true}}},
    {"sqrt", {rootOf, [](I, I y) { return unity / (y + y); }, {.lower = 0}}},
    {"cbrt", {byMpfi<mpfi_cbrt>, [](I, I y) { return unity / (I::point(3) * square(y)); }}},
    {"sin", {sinOf, [](I x, I) { return cosOf(x); }}},
    {"cos", {cosOf, [](I x, I) { return -sinOf(x); }}},
    {"tan", {[](I x) { return sinOf(x) / cosOf(x); }, [](I, I y) { return unity + square(y); }}},
    {"cot", {[](I x) { return cosOf(x) / sinOf(x); }, [](I, I y) { return -unity - square(y); }}},
    {"sec", {[](I x) { return unity / cosOf(x); }, [](I x, I y) { return square(y) * sinOf(x); }}},
    {"csc", {[](I x) { return unity / sinOf(x); }, [](I x, I y) { return -square(y) * cosOf(x); }}},
    {"asin", {byMpfi<mpfi_asin>, [](I x, I) { return unity / rootOf(oneLessSquare(x)); }, {-1, 1}}},
    {"acos",
     {byMpfi<mpfi_acos>, [](I x, I) { return -unity / rootOf(oneLessSquare(x)); }, {-1, 1}}},
    {"atan", {byMpfi<mpfi_atan>, [](I x, I) { return unity / (unity + square(x)); }}},
    {"acot",
     {[](I x) { return byMpfi<mpfi_atan>(unity / x); },
      [](I x, I) { return -unity / (unity + square(x)); }}},
    {"asec",
     {[](I x) { return byMpfi<mpfi_acos>(unity / x); },
      [](I x, I) { return unity / (absolute(x) * rootOf(-oneLessSquare(x))); }}},
    {"acsc",
     {[](I x) { return byMpfi<mpfi_asin>(unity / x); },
      [](I x, I) { return -unity / (absolute(x) * rootOf(-oneLessSquare(x))); }}},
    {"sinh", {sinhOf, [](I x, I) { return coshOf(x); }}},
    {"cosh", {coshOf, [](I x, I) { return sinhOf(x); }}},
    {"tanh", {tanhOf, [](I x, I) { return unity / square(coshOf(x)); }}},
    {"coth",
     {[](I x) { return unity / tanhOf(x); }, [](I x, I) { return -unity / square(sinhOf(x)); }}},
    {"sech", {[](I x) { return unity / coshOf(x); }, [](I x, I y) { return -y * tanhOf(x); }}},
    {"csch", {[](I x) { return unity / sinhOf(x); }, [](I x, I y) { return -y / tanhOf(x); }}},
    {"asinh", {byMpfi<mpfi_asinh>, [](I x, I) { return unity / rootOf(unity + square(x)); }}},
    {"acosh",
     {byMpfi<mpfi_acosh>, [](I x, I) { return unity / rootOf(-oneLessSquare(x)); }, {.lower = 1}}},
    {"atanh",
     {byMpfi<mpfi_atanh>, [](I x, I) { return unity / oneLessSquare(x); }, {-1, 1, true, true}}},
    {"acoth",
     {[](I x) { return atanhOf(unity / x); }, [](I x, I) { return unity / oneLessSquare(x); }}},
    {"asech",
     {[](I x) { return byMpfi<mpfi_acosh>(unity / x); },
      [](I x, I) { return -unity / (x * rootOf(oneLessSquare(x))); }}},
    {"acsch",
     {[](I x) { return byMpfi<mpfi_asinh>(unity / x); },
      [](I x, I) { return -unity / (absolute(x) * rootOf(unity + square(x))); }}},
    {"erf", {monotone<mpfr_erf>, slopeOfErf}},
    {"erfc", {monotone<mpfr_erfc>, [](I x, I y) { return -slopeOfErf(x, y); }}},
    {"abs", {absolute, slopeOfAbs}},
    {"sign", {signOf, slopeOfStairs}},
    {"floor", {floorOf, slopeOfStairs}},
    {"ceil", {[](I x) { return -floorOf(-x); }, slopeOfStairs}},
});

} // namespace

const IntervalFunction& intervalFunction(int place)
{
    static const std::vector<IntervalFunction> inOrder = [] {
        std::vector<IntervalFunction> found;
        for (const Function& function : functions()) {
            const auto* row =
                std::ranges::find(enclosureTable, function.name, &NamedEnclosure::first);
            found.push_back(row == enclosureTable.end() ? IntervalFunction{} : row->second);
        }
        return found;
    }();
    return inOrder[place];
}

Interval logOf(Interval x)
{
    return x.lower > 0 ? logOrLimit(x) : Interval::unknown();
}

Interval floorOf(Interval x)
{
    return {std::floor(x.lower), std::floor(x.upper)};
}

Interval powerOf(Interval base, Interval exponent)
{
    const bool isWhole = exponent.isPoint() && exponent.lower == std::floor(exponent.lower);
    if (base.lower < 0 && !isWhole)
        return Interval::unknown();
    const Interval corners = atCorners(base, exponent, mpfr_pow);
    if (!base.contains(0) || exponent.isZero())
        return corners;
    return exponent.lower > 0 ? hull(corners, {}) : Interval::unknown();
}

Interval enclose(Operation operation, Interval a, Interval b)
{
    using enum Operation;
    if (!a.isKnown() || !b.isKnown())
        return Interval::unknown();
    switch (operation) {
    case Multiply: return a * b;
    case Divide: return a / b;
    case Power: return powerOf(a, b);
    case Atan2:
        return a.excludesZero() || b.lower > 0 ? atCorners(a, b, mpfr_atan2) : Interval::unknown();
    case Modulo: return a - b * floorOf(a / b);
    case Min: return {std::min(a.lower, b.lower), std::min(a.upper, b.upper)};
    case Max: return {std::max(a.lower, b.lower), std::max(a.upper, b.upper)};
    case Less: return truthOver(a.upper < b.lower, a.lower >= b.upper);
    case LessEqual: return truthOver(a.upper <= b.lower, a.lower > b.upper);
    case Equal: return truthOver((a - b).isZero(), (a - b).excludesZero());
    default: return Interval::unknown(); // the rest stand only in derivatives
    }
}

} // namespace nms::formula

#include "solver/accuracy/clearance.h"

#include "solver/accuracy/corrector.h"

#include <array>
#include <cfenv>

namespace nms {
namespace {

/// Evaluates F beside the gauge's point.
class Surroundings {
public:
    explicit Surroundings(const Gauge& gauge)
        : m_gauge(gauge), m_x(gauge.size()), m_values(gauge.size()), m_errors(gauge.size())
    {
    }

    void moveBy(ConstVector move, double side)
    {
        for (std::size_t j = 0; j < m_x.size(); ++j)
            m_x[j] = m_gauge.x()[j] + side * move[j];
        // No bound on rounding sees an underflow, and without bounds only the processor can tell
        // an exact 0 from a rounded one.
        const int losses = m_gauge.knowsRounding() ? FE_UNDERFLOW | FE_OVERFLOW : FE_INEXACT;
        if (std::fetestexcept(losses) != 0) // clearing is the slower of the two
            std::feclearexcept(losses);
        m_gauge.system().evaluateF(m_x, m_values);
        m_hasLostDigits = std::fetestexcept(losses) != 0;
        m_gauge.system().boundRoundingErrors(m_x, m_errors);
    }

    bool hasLostDigits() const { return m_hasLostDigits; }
    bool isExactlyZero(int i) const
    {
        return m_values[i] == 0 && m_errors[i] == 0 && !m_hasLostDigits;
    }

    /// So it is, too, where the equation is undefined.
    bool isClear(int i) const
    {
        const double noise = std::max(m_gauge.noise(i), m_errors[i]);
        return !std::isfinite(m_values[i]) || std::abs(m_values[i]) > clearOfRounding * noise;
    }

private:
    const Gauge& m_gauge;
    std::vector<double> m_x;
    std::vector<double> m_values;
    std::vector<double> m_errors;
    bool m_hasLostDigits = false;
};

constexpr std::array bothSides{-1.0, 1.0};

/// A small move of each variable that has room for it within its limits.
std::vector<double> smallMoves(const Gauge& gauge, const Standard& standard)
{
    std::vector<double> move(gauge.size());
    measureVariables(gauge, standard, move);
    for (int j = 0; j < gauge.size(); ++j) {
        // With no pattern, so that differences of variables change too.
        const double share = smallShare * (0.75 + 0.25 * std::cos(static_cast<double>(j) * j));
        const double x = gauge.x()[j];
        const double room = std::min(x - standard.limits[j].lower, standard.limits[j].upper - x);
        move[j] = share * move[j] < room ? share * move[j] : 0;
    }
    return move;
}

std::optional<int> findBlurredEquation(const Gauge& gauge, Surroundings& beside, ConstVector move)
{
    for (const double side : bothSides) {
        beside.moveBy(move, side);
        for (int i = 0; i < gauge.size(); ++i) {
            if (gauge.isHeld(i) || beside.isClear(i) || beside.isExactlyZero(i))
                continue;
            // A variable that stays may be the one that the equation depends on.
            bool hasMoved = false;
            bool isHeldBack = false;
            gauge.jacobian().forEachInRow(i, [&](int j, double entry) {
                hasMoved = hasMoved || move[j] != 0;
                isHeldBack = isHeldBack || (move[j] == 0 && entry != 0);
            });
            if (hasMoved && !isHeldBack)
                return i;
        }
    }
    return std::nullopt;
}

std::optional<int> findBlurredVariable(const Gauge& gauge, Surroundings& beside, ConstVector move)
{
    enum class Effect { None, Faint, Clear };
    std::vector<Effect> effects(gauge.size());
    gauge.jacobian().forEach([&](int i, int j, double entry) {
        if (entry == 0 || gauge.isHeld(i))
            return;
        const bool isClear =
            smallShare * std::abs(entry * gauge.x()[j]) > clearOfRounding * gauge.noise(i);
        effects[j] = std::max(effects[j], isClear ? Effect::Clear : Effect::Faint);
    });

    int looksLeft = 16; // each costs evaluations, so a large system gets a few
    std::vector<double> single(gauge.size());
    for (int j = 0; j < gauge.size() && looksLeft > 0; ++j) {
        if (effects[j] == Effect::Clear || move[j] == 0 || gauge.x()[j] == 0)
            continue;
        --looksLeft;
        single[j] = move[j];
        for (const double side : bothSides) {
            beside.moveBy(single, side);
            bool isShown = false;
            for (int i = 0; i < gauge.size(); ++i)
                isShown = isShown || (!gauge.isHeld(i) && beside.isClear(i));
            // The equations may leave a variable free, but not by underflow.
            const bool isFree =
                effects[j] == Effect::None && !(gauge.knowsRounding() && beside.hasLostDigits());
            if (!isShown && !isFree)
                return j;
        }
        single[j] = 0;
    }
    return std::nullopt;
}

} // namespace

std::optional<Blur> findBlur(const Gauge& gauge, const Standard& standard)
{
    Surroundings beside(gauge);
    const std::vector<double> move = smallMoves(gauge, standard);
    if (const std::optional<int> equation = findBlurredEquation(gauge, beside, move))
        return Blur{.equation = equation};
    if (const std::optional<int> variable = findBlurredVariable(gauge, beside, move))
        return Blur{.variable = variable};
    return std::nullopt;
}

} // namespace nms

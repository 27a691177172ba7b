#include "solver/accuracy/gauge.h"

#include <ranges>

namespace nms {
namespace {

/// Corrections can stall a little above the noise, since solving for them rounds too.
constexpr double fewNoises = 4;

} // namespace

Gauge::Gauge(System& system)
    : m_system(system),
      m_x(system.size()),
      m_values(system.size()),
      m_jacobian(system.pattern()),
      m_reach(system.size()),
      m_noise(system.size())
{
}

bool Gauge::moveTo(ConstVector x)
{
    assignScaled(m_x, 1, x);
    m_system.evaluateF(m_x, m_values);
    if (!allFinite(m_values) || !allFinite(m_x))
        return false;
    m_knowsRounding = m_system.boundRoundingErrors(m_x, m_noise);
    std::ranges::transform(m_system.differentiateF(m_x).entries(), m_jacobian.entries().begin(),
                           [](double entry) { return std::isfinite(entry) ? entry : 0; });
    for (int i = 0; i < size(); ++i) {
        m_reach[i] = m_jacobian.reach(i, m_x);
        // Twice, since the step that led here was computed from values as uncertain as these.
        const double ofOperations = m_knowsRounding && std::isfinite(m_noise[i]) ? m_noise[i] : 0;
        m_noise[i] = 2 * (ofOperations + roundingError * m_reach[i]);
    }
    if (!m_knowsRounding)
        feelForGrain();
    return allFinite(m_noise);
}

// Beside a variable that is 0, constants may cancel and leave a few units of their last place. Such
// an equation shows itself by not changing at all when that variable moves a little.
void Gauge::feelForGrain()
{
    std::vector<double> move(size(), infinity);
    m_jacobian.forEach([&](int i, int j, double entry) {
        if (m_x[j] == 0 && entry != 0 && miss(i) > m_noise[i])
            move[j] = std::min(move[j], miss(i) / std::abs(entry) / (4 * fewNoises));
    });
    if (std::ranges::min(move) == infinity)
        return;
    std::vector<double> moved = m_x;
    for (int j = 0; j < size(); ++j) {
        move[j] = move[j] < infinity ? std::min(move[j], m_system.limits()[j].upper) : 0;
        moved[j] += move[j];
    }
    std::vector<double> values(size());
    std::vector<double> expected(size());
    m_system.evaluateF(moved, values);
    m_jacobian.multiply(move, expected);
    for (int i = 0; i < size(); ++i) {
        if (values[i] == m_values[i])
            m_noise[i] = std::max(m_noise[i], 8 * fewNoises * std::abs(expected[i]));
    }
}

void Gauge::takeMissesForNoise(double share)
{
    for (int i = 0; i < size(); ++i) {
        if (isWithin(i, share))
            m_noise[i] = std::max(m_noise[i], miss(i));
    }
}

bool Gauge::isWithin(int i, double share) const
{
    return miss(i) <= std::max(share * m_reach[i], fewNoises * m_noise[i]);
}

bool Gauge::areAllWithin(double share) const
{
    return std::ranges::all_of(std::views::iota(0, size()),
                               [&](int i) { return isWithin(i, share); });
}

bool Gauge::isAtRest() const
{
    return std::ranges::all_of(std::views::iota(0, size()),
                               [&](int i) { return miss(i) <= m_noise[i]; });
}

double Gauge::backwardError() const
{
    double largest = 0;
    for (int i = 0; i < size(); ++i) {
        const double error = miss(i) == 0 ? 0 : miss(i) / m_reach[i];
        largest =
            std::max(largest, isWithin(i, 0) ? std::min(error, fewNoises * roundingError) : error);
    }
    return largest;
}

double Gauge::residual() const
{
    double largest = 0;
    for (int i = 0; i < size(); ++i)
        largest =
            std::max(largest, std::abs(naturalResidual(m_x[i], m_values[i], m_system.bounds()[i])));
    return largest;
}

} // namespace nms

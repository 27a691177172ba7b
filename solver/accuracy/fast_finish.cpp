#include "solver/accuracy/fast_finish.h"

#include "solver/formula/graph/interval_evaluator.h"

namespace nms {
namespace {

/// No multiple root, tail or pole lets Newton's step lower F by more than a factor of 4.
constexpr double quadraticFall = 0.01;

/// Rounding blurs nothing that is at least this share of an equation's terms.
constexpr double plainShare = 1e-9;

/// Whether a variable shows in an equation. One at 0 has no term there, and shows by the residual
/// that putting it there has `removed`.
bool shows(double x, double entry, double removed, double reach)
{
    if (x == 0)
        return entry != 0 && std::abs(removed) > plainShare * reach;
    return std::abs(entry * x) > plainShare * reach;
}

} // namespace

FastFinish::FastFinish(System& system)
    : m_system(system),
      m_x(system.size()),
      m_values(system.size()),
      m_beyond(system.size()),
      m_errors(system.size()),
      m_reach(system.size()),
      m_isDetermined(system.size())
{
    const auto* typed = dynamic_cast<const formula::TypedProblem*>(&system.problem());
    m_hasLossyConstants = typed != nullptr && typed->hasLossyConstants();
}

bool FastFinish::holds(const Point& before, const Point& point, const Standard& standard)
{
    if (!snap(before, point, standard))
        return false;
    const Matrix& J = m_system.jacobianOfF();
    const ConstVector F = m_hasSnapped ? m_values : point.F;
    bool haveAllFallen = true;
    std::optional<int> worst;
    double worstError = clearOfRounding * roundingError;
    m_residual = 0;
    for (int i = 0; i < J.size(); ++i) {
        m_reach[i] = infinity;
        if (restsOnItsBound(m_x[i], F[i], m_system.bounds()[i])) {
            m_isDetermined[i] = 1;
            continue;
        }
        // A snapped variable's terms are gone, although the Jacobian is from before.
        double reach = 0;
        double foreseen = before.F[i];
        J.forEachInRow(i, [&](int j, double entry) {
            reach += std::abs(entry * m_x[j]);
            foreseen += entry * (point.x[j] - before.x[j]);
        });
        const double miss = std::abs(F[i]);
        const bool isExact = m_hasSnapped && miss == 0 && point.F[i] != 0;
        const double left = std::max(miss, std::abs(foreseen));
        const bool hasFallen = left < quadraticFall * std::abs(before.F[i]);
        const bool isAccurate = hasFallen ? miss <= standard.rtol * reach
                                          : left <= clearOfRounding * roundingError * reach;
        if (!isAccurate || !std::isfinite(miss + reach))
            return false;
        const double removed = isExact ? point.F[i] : 0;
        J.forEachInRow(i, [&](int j, double entry) {
            if (shows(m_x[j], entry, removed, reach))
                m_isDetermined[j] = 1;
        });
        haveAllFallen = haveAllFallen && hasFallen && (miss > 0 || isExact);
        if (miss > worstError * reach) {
            worstError = miss / reach;
            worst = i;
        }
        m_reach[i] = reach;
        m_residual = std::max(m_residual, miss);
    }
    return std::ranges::count(m_isDetermined, 0) == 0 && m_residual <= standard.tol
           && ((haveAllFallen && !m_hasLossyConstants) || isWellAboveRounding())
           && (!worst || changesSign(*worst, F[*worst], before, point));
}

// Says whether every variable either hardly moved, or came a thousand times nearer to its limit.
bool FastFinish::snap(const Point& before, const Point& point, const Standard& standard)
{
    m_hasSnapped = false;
    for (int j = 0; j < m_system.size(); ++j) {
        const double x = m_x[j] = point.x[j];
        const double step = std::abs(x - before.x[j]) + roundingError * std::abs(x);
        const double limit = standard.nearestLimit(j, x);
        m_isDetermined[j] = 0;
        if (step < smallShare * std::abs(x - limit) && standard.limits[j].contains(x))
            continue;
        if (std::abs(x - limit) > smallShare * step || !standard.limits[j].contains(limit))
            return false;
        m_x[j] = limit;
        m_hasSnapped = m_hasSnapped || x != limit;
    }
    if (m_hasSnapped)
        m_system.evaluateF(m_x, m_values);
    return true;
}

// Newton's step lands as well beside the tip of a corner that misses 0. So the worst equation must
// change its sign a little further along, or back along, that step.
bool FastFinish::changesSign(int row, double value, const Point& before, const Point& point)
{
    double change = 0;
    const auto stepOf = [&](int j) { return m_x[j] == point.x[j] ? m_x[j] - before.x[j] : 0; };
    m_system.jacobianOfF().forEachInRow(row,
                                        [&](int j, double entry) { change += entry * stepOf(j); });
    const double share = -4 * value / change;
    if (!std::isless(std::abs(share), 1.0))
        return false;
    for (int j = 0; j < m_system.size(); ++j)
        m_beyond[j] = m_x[j] + share * stepOf(j);
    m_system.evaluateF(m_beyond, m_values);
    return m_values[row] / value < 0;
}

// An equation that is exactly 0, or was so before the step too, may be flat and not solved.
bool FastFinish::isWellAboveRounding()
{
    if (!m_system.boundRoundingErrors(m_x, m_errors))
        return false;
    for (int i = 0; i < m_system.size(); ++i) {
        if (!std::isless(m_errors[i], plainShare * m_reach[i]))
            return false;
    }
    return true;
}

} // namespace nms

#include "solver/nms/caveats.h"

#include <cfenv>

namespace nms {
namespace {

bool underflowsAt(System& system, Point& point)
{
    std::feclearexcept(FE_UNDERFLOW);
    system.evaluate(point);
    return std::fetestexcept(FE_UNDERFLOW) != 0;
}

} // namespace

// Near a root, even a multiple one, further corrections are small and shrink. In a tail they go on
// lowering the residual without getting shorter.
std::optional<Suspicion> CaveatTests::findFlatTail(const Point& point, const std::stop_token& stop)
{
    if (isBesideExactRoot(point.x) || !moveTo(point.x))
        return std::nullopt;
    if (hasUnderflowed()) {
        const auto farthest = std::ranges::max_element(point.x, {}, typicalSize);
        return Suspicion{CaveatKind::FlatTail, static_cast<int>(farthest - point.x.begin())};
    }

    Suspicion tail{.kind = CaveatKind::FlatTail};
    double firstLength = 0;
    for (int round = 0; round < 60; ++round) {
        if (stop.stop_requested() || m_system.isWithinRounding(m_point, 0, 16) || !findCorrection())
            return std::nullopt;
        const double length = maxNorm(m_correction);
        if (round == 0) {
            firstLength = length;
            tail.variable = mostCorrected();
            tail.correction = m_correction[tail.variable];
        }
        if (length <= 0.1 * firstLength || !correctionHelps())
            return std::nullopt;
        if (std::abs(tail.correction) > 0.1 * typicalSize(point.x[tail.variable]))
            return tail;
        std::swap(m_point, m_trial);
        if (!m_system.differentiate(m_point))
            return std::nullopt;
    }
    return tail;
}

bool CaveatTests::findCorrection()
{
    const Matrix& J = m_system.jacobian();
    m_leastSquares.weigh(J, m_point.x);

    // Newton's correction is the cheaper, but among solutions that are not isolated it is long.
    if (findNewtonCorrection() && norm(m_correction) <= 1e-5 * std::min(1.0, norm(m_point.x)))
        return true;
    return m_leastSquares.solve(m_linear, J, m_point.x, m_point.H, 1, m_correction);
}

bool CaveatTests::correctionHelps()
{
    for (int i = 0; i < m_system.size(); ++i)
        m_trial.unknown[i] = m_point.x[i] + m_correction[i];
    m_system.evaluate(m_trial);
    return m_leastSquares.weightedNorm(m_trial.H) < m_leastSquares.weightedNorm(m_point.H);
}

// Singular roots are often at 0, and there no correction need be computed.
bool CaveatTests::isBesideExactRoot(ConstVector x)
{
    shrinkTrial(x, 0);
    return m_trial.residual == 0 && !underflowsAt(m_system, m_trial);
}

// Far enough out in a tail, an equation and all its derivatives are exactly 0.
bool CaveatTests::hasUnderflowed()
{
    const Vector rowSize = m_correction;
    assignScaled(rowSize, 1, m_point.H);
    m_system.jacobian().forEach([&](int i, int /*j*/, double entry) {
        rowSize[i] = std::abs(rowSize[i]) + std::abs(entry);
    });
    return maxNorm(m_point.x) > 1
           && std::ranges::any_of(rowSize, [](double row) { return std::abs(row) <= 1e-300; })
           && underflowsAt(m_system, m_point);
}

int CaveatTests::mostCorrected() const
{
    const auto share = [&](int i) { return std::abs(m_correction[i]) / typicalSize(m_point.x[i]); };
    int most = 0;
    for (int i = 1; i < m_system.size(); ++i)
        most = share(i) > share(most) ? i : most;
    return most;
}

} // namespace nms

#include "solver/nms/caveats.h"

#include <cfenv>

namespace nms {
namespace {

double typicalSize(double x)
{
    return std::max(1.0, std::abs(x));
}

} // namespace

std::optional<double> vanishingPoint(double x, Bounds bounds, double tol)
{
    for (const double limit : {bounds.lower, bounds.upper, 0.0}) {
        if (x != limit && std::abs(x - limit) <= std::max(1e-2, 10 * tol))
            return limit;
    }
    return std::nullopt;
}

CaveatTests::CaveatTests(System& system, LinearSolver& linear)
    : m_system(system),
      m_linear(linear),
      m_point(system.size()),
      m_trial(system.size()),
      m_scaledJacobian(system.pattern()),
      m_rowScale(system.size()),
      m_scaledH(system.size()),
      m_lambda(system.size()),
      m_correction(system.size())
{
}

// F is undefined where the small variables vanish, and some of them have not settled: the next
// correction would change their leading digits, and the residual depends on those.
std::optional<Suspicion> CaveatTests::findCollapse(const Point& point, double tol)
{
    const auto limitOf = [&](int i) {
        return vanishingPoint(point.x[i], m_system.bounds()[i], tol);
    };
    m_system.setFormulation({});
    for (int i = 0; i < m_system.size(); ++i)
        m_trial.unknown[i] = limitOf(i).value_or(point.x[i]);
    m_system.evaluate(m_trial);
    if (m_trial.isDefined)
        return std::nullopt;

    const bool hasCorrection = moveTo(point.x) && findCorrection();
    Suspicion collapse{.kind = CaveatKind::Collapse, .others = -1};
    double widestGap = 0;
    for (int i = 0; i < m_system.size(); ++i) {
        const double limit = limitOf(i).value_or(point.x[i]);
        const double gap = std::abs(point.x[i] - limit);
        const bool isSettled =
            hasCorrection && std::abs(m_correction[i]) <= std::max(1e-4, 10 * tol) * gap;
        m_trial.unknown[i] = isSettled ? point.x[i] : limit;
        collapse.others += gap > 0 ? 1 : 0;
        if (gap > widestGap) {
            widestGap = gap;
            collapse.variable = i;
            collapse.limit = limit;
        }
    }
    m_system.evaluate(m_trial);
    return m_trial.residual > std::max(1e-3, 10 * tol) ? std::optional(collapse) : std::nullopt;
}

// Near a root, even a multiple one, further corrections are small and shrink. In a tail they go on
// lowering the residual without getting shorter.
std::optional<Suspicion> CaveatTests::findFlatTail(const Point& point, const std::stop_token& stop)
{
    if (!moveTo(point.x))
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

// The tests use the min map, whose size is the problem's own residual.
bool CaveatTests::moveTo(ConstVector x)
{
    m_system.setFormulation({});
    assignScaled(m_point.unknown, 1, x);
    m_system.evaluate(m_point);
    return m_point.isDefined && m_system.differentiate(m_point);
}

bool CaveatTests::findCorrection()
{
    std::ranges::fill(m_rowScale, 0);
    m_system.jacobian().forEach([&](int i, int j, double entry) {
        m_rowScale[i] = std::max(m_rowScale[i], std::abs(entry) * typicalSize(m_point.x[j]));
    });
    for (int i = 0; i < m_system.size(); ++i) {
        m_rowScale[i] = m_rowScale[i] > 1e-300 ? 1 / m_rowScale[i] : 0;
        m_scaledH[i] = m_rowScale[i] * m_point.H[i];
    }

    // Newton's correction is the cheaper, but among solutions that are not isolated it is long.
    if (m_linear.factorize(m_system.jacobian(), 0)) {
        assignScaled(m_correction, -1, m_point.H);
        m_linear.solve(m_correction);
        if (norm(m_correction) <= 1e-5 * std::min(1.0, norm(m_point.x)))
            return true;
    }
    return findDampedCorrection();
}

// With rows of equal size and λ = ‖H‖², the correction is about as long as the way to the nearest
// solution, and never much longer than x.
bool CaveatTests::findDampedCorrection()
{
    const double size = std::max(norm(m_scaledH), 1e-100);
    m_scaledJacobian = m_system.jacobian();
    m_scaledJacobian.forEach([&](int i, int /*j*/, double& entry) { entry *= m_rowScale[i]; });
    for (int j = 0; j < m_system.size(); ++j) {
        const double root = size / typicalSize(m_point.x[j]);
        m_lambda[j] = std::max(root * root, 1e-300);
    }
    return m_linear.leastSquares(m_scaledJacobian, m_lambda, m_scaledH, m_correction);
}

bool CaveatTests::correctionHelps()
{
    const double before = norm(m_scaledH);
    for (int i = 0; i < m_system.size(); ++i)
        m_trial.unknown[i] = m_point.x[i] + m_correction[i];
    m_system.evaluate(m_trial);
    for (int i = 0; i < m_system.size(); ++i)
        m_scaledH[i] = m_rowScale[i] * m_trial.H[i];
    return norm(m_scaledH) < before;
}

// Far enough out in a tail, an equation and all its derivatives are exactly 0.
bool CaveatTests::hasUnderflowed()
{
    assignScaled(m_rowScale, 1, m_point.H);
    m_system.jacobian().forEach([&](int i, int /*j*/, double entry) {
        m_rowScale[i] = std::abs(m_rowScale[i]) + std::abs(entry);
    });
    if (maxNorm(m_point.x) <= 1
        || std::ranges::none_of(m_rowScale, [](double row) { return std::abs(row) <= 1e-300; }))
        return false;
    std::feclearexcept(FE_UNDERFLOW);
    m_system.evaluate(m_point);
    return std::fetestexcept(FE_UNDERFLOW) != 0;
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

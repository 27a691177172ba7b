#include "solver/directions/direction.h"
#include "solver/directions/shifts.h"

namespace nms {
namespace {

/// Equation (33): (J + mλI)d = −(mλ∇θ + H), which turns from Newton's direction to −∇θ as m grows.
class Algorithm3 final : public DirectionRule {
public:
    Algorithm3(int size, const Alg3Constants& constants) : m_constants(constants), m_gradient(size)
    {
    }

    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        at.jacobian().multiplyTransposed(at.point.H, m_gradient);
        const double slope = norm(m_gradient);
        if (slope == 0 || slope == infinity) // no m can pass
            return steepestDescent(m_gradient, direction);

        for (std::uint64_t m = 0; m <= largestMultiple; m = nextMultiple(m)) {
            if (at.stop.stop_requested())
                return Finding::Cancelled;
            if (m == 0 ? !solveNewtonSystem(at, direction) : !solveBlended(at, m, direction.d))
                continue;
            const auto kind = m == 0 ? DirectionKind::Newton : DirectionKind::Blended;
            const Finding finding = conclude(direction, kind, -dot(m_gradient, direction.d));
            const std::optional<Refusal> refusal = testSlope(direction, slope);
            if (m == 0)
                direction.refusal = refusal;
            // Most m fail (34) or (35), so the dearer test of the condition comes last.
            if (finding == Finding::Found && !refusal
                && (m == 0 || at.linear.condition() <= singularCondition)) {
                direction.m = m;
                return finding;
            }
        }
        return steepestDescent(m_gradient, direction);
    }

private:
    bool solveBlended(const Iterate& at, std::uint64_t m, Vector d) const
    {
        const double shift = static_cast<double>(m) * m_constants.shift;
        if (!at.linear.factorize(at.jacobian(), shift))
            return false;
        for (std::size_t i = 0; i < d.size(); ++i)
            d[i] = -(shift * m_gradient[i] + at.point.H[i]);
        at.linear.solve(d);
        return true;
    }

    /// Conditions (34) and (35).
    std::optional<Refusal> testSlope(const DirectionRecord& direction, double slope) const
    {
        const auto bound = [](double L, double t) { return L * t * t * std::min(t, 1.0); };
        if (const double limit = bound(m_constants.L4, slope); direction.sigma < limit)
            return Refusal{Refusal::Test::SlopeGradient, direction.sigma, limit};
        if (const double limit = bound(m_constants.L5, direction.norm); direction.sigma < limit)
            return Refusal{Refusal::Test::SlopeLength, direction.sigma, limit};
        return std::nullopt;
    }

    Alg3Constants m_constants;
    std::vector<double> m_gradient;
};

} // namespace

std::unique_ptr<DirectionRule> makeAlgorithm3(int size, const Alg3Constants& constants)
{
    return std::make_unique<Algorithm3>(size, constants);
}

} // namespace nms

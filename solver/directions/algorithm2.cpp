#include "solver/directions/direction.h"
#include "solver/directions/shifts.h"

namespace nms {
namespace {

/// (J + mλI)d = −H with the smallest m that is well enough conditioned; −∇θ if d is a poor descent.
/// Basins run it millions of times in the plane, so its vectors can have a fixed Extent.
template <std::size_t Extent>
class Algorithm2 final : public DirectionRule {
public:
    Algorithm2(int size, const Alg2Constants& constants) : m_constants(constants), m_gradient(size)
    {
    }

    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        const Vector d = sized(direction.d);
        at.jacobian().multiplyTransposed(sized(at.point.H), m_gradient);
        if (!findShift(at, direction))
            return at.stop.stop_requested() ? Finding::Cancelled
                                            : steepestDescent(m_gradient, direction);

        auto kind = direction.m == 0U ? DirectionKind::Newton : DirectionKind::Shifted;
        const double sigma = -dot(sized(m_gradient), d);
        if (sigma < 0) {
            assignScaled(d, -1, d);
            kind = DirectionKind::Reversed;
        }
        const Finding finding = conclude(direction, kind, std::abs(sigma));
        const std::optional<Refusal> refusal = testSlope(direction);
        if (finding == Finding::Found && !refusal)
            return finding;
        if (!direction.refusal)
            direction.refusal = refusal;
        return steepestDescent(m_gradient, direction);
    }

private:
    static auto sized(auto& vector)
    {
        return std::span(vector.data(), Extent == std::dynamic_extent ? vector.size() : Extent);
    }

    bool findShift(const Iterate& at, DirectionRecord& direction) const
    {
        const double size = norm(sized(at.point.H));
        for (std::uint64_t m = 0; m <= largestMultiple; m = nextMultiple(m)) {
            const double shift = static_cast<double>(m) * m_constants.shift;
            // No condition number is below 1.
            if (m > 0 && (size >= m_constants.L6 || at.stop.stop_requested()))
                return false;
            if (m > 0 && isLostInRounding(at.jacobian(), shift))
                continue;

            const double condition =
                at.linear.solveShifted(at.jacobian(), shift, at.point.H, direction.d);
            if (condition * size < m_constants.L6 && condition <= singularCondition) {
                direction.m = m;
                return true;
            }
            if (m == 0 && condition > singularCondition)
                direction.refusal = {Refusal::Test::Singular, condition, singularCondition};
            else if (m == 0)
                direction.refusal = {Refusal::Test::Condition, condition, m_constants.L6 / size};
        }
        return false;
    }

    std::optional<Refusal> testSlope(const DirectionRecord& direction) const
    {
        const auto cubed = [](double factor, double t) { return factor * t * t * t; };
        if (const double limit = cubed(m_constants.L4, norm(sized(m_gradient)));
            direction.sigma < limit)
            return Refusal{Refusal::Test::SlopeGradient, direction.sigma, limit};
        if (const double limit = cubed(m_constants.L5, direction.norm); direction.sigma < limit)
            return Refusal{Refusal::Test::SlopeLength, direction.sigma, limit};
        return std::nullopt;
    }

    Alg2Constants m_constants;
    std::vector<double> m_gradient;
};

} // namespace

std::unique_ptr<DirectionRule> makeAlgorithm2(int size, const Alg2Constants& constants)
{
    if (size == 2)
        return std::make_unique<Algorithm2<2>>(size, constants);
    return std::make_unique<Algorithm2<std::dynamic_extent>>(size, constants);
}

} // namespace nms

#include "solver/directions/direction.h"

namespace nms {
namespace {

/// Pshenichny and Danilin's method: the shortest d that solves (40), the linearization of the
/// equations within δ of the worst. σ = εθ, where θ = ‖H‖∞.
class Minimax final : public DirectionRule {
public:
    Minimax(const System& system, const MinimaxConstants& constants)
        : m_constants(constants),
          m_rows(system.pattern()),
          m_right(system.size()),
          m_lambda(system.size()),
          m_change(system.size())
    {
    }

    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        const bool allActive =
            std::ranges::all_of(at.point.H, [&](double H) { return isActive(H, at.point); });
        if (!allActive || !solveNewtonSystem(at, direction)) {
            direction.refusal.reset();
            if (!solveActiveRows(at, direction.d))
                return Finding::Singular;
        }
        return conclude(direction, DirectionKind::Minimax, m_constants.epsilon * at.point.theta);
    }

private:
    bool isActive(double H, const Point& point) const
    {
        return std::abs(H) >= point.theta - m_constants.activeBand;
    }

    // The shortest solution is the limit of damped least squares as λ → 0. With rows of length 1,
    // a tiny λ is as good as that limit, for dense and sparse matrices alike. A tinier one lets
    // more rounding in, so it is kept for rows that are nearly dependent.
    bool solveActiveRows(const Iterate& at, Vector d)
    {
        const std::vector<double>& H = at.point.H;
        m_rows = at.jacobian();
        for (int i = 0; i < m_rows.size(); ++i) {
            const double length = norm(m_rows.row(i));
            const double scale = isActive(H[i], at.point) && length > 0 ? 1 / length : 0;
            assignScaled(m_rows.row(i), scale, m_rows.row(i));
            m_right[i] = scale * H[i];
        }
        return solveDamped(at, 1e-12, 1e-9, d)
               || solveDamped(at, 1e-20, std::min(1e-3, 1 - m_constants.epsilon), d);
    }

    /// Says whether d leaves at most this share of θ in any active row.
    bool solveDamped(const Iterate& at, double lambda, double share, Vector d)
    {
        std::ranges::fill(m_lambda, lambda);
        if (!at.linear.leastSquares(m_rows, m_lambda, m_right, d))
            return false;

        const std::vector<double>& H = at.point.H;
        at.jacobian().multiply(d, m_change);
        for (std::size_t i = 0; i < H.size(); ++i) {
            if (isActive(H[i], at.point) && std::abs(H[i] + m_change[i]) > share * at.point.theta)
                return false;
        }
        return true;
    }

    MinimaxConstants m_constants;
    Matrix m_rows;
    std::vector<double> m_right;
    std::vector<double> m_lambda;
    std::vector<double> m_change;
};

} // namespace

std::unique_ptr<DirectionRule> makeMinimax(const System& system, const MinimaxConstants& constants)
{
    return std::make_unique<Minimax>(system, constants);
}

} // namespace nms

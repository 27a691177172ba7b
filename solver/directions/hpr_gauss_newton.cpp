#include "solver/directions/direction.h"
#include "solver/directions/piece_search.h"

namespace nms {
namespace {

/// Han, Pang and Rangaraj's Gauss–Newton methods: d minimizes HᵀH′(x; d) + ½ψ(d), and σ = ψ(d).
///
///     ψ(d) = ‖H′(x; d)‖² + (ε + c₁F)‖d‖²,  or
///     ψ(d) = dᵀBd + (ε + c₁F)‖d‖²  with  B = JᵀJ + μ·diag(JᵀJ),  μ = weight · min(1, ‖H‖).
///
/// J is the Jacobian of the piece that d enters, so the first form is the second with μ = 0.
class HprGaussNewton final : public DirectionRule {
public:
    HprGaussNewton(int size, const HprConstants& constants, double diagonalWeight)
        : m_constants(constants),
          m_diagonalWeight(diagonalWeight),
          m_lambda(size),
          m_change(size),
          m_candidate(size)
    {
    }

    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        const double fromMemory = m_constants.c1 > 0 ? m_constants.c1 * at.memoryMax : 0;
        m_damping = m_constants.epsilon + fromMemory;
        direction.damping = m_damping;

        if (std::vector<Kink> kinks = at.system.kinks(at.point); !kinks.empty())
            return findAtKinks(at, PieceSearch(std::move(kinks)), direction);
        if (!minimizeOnPiece(at, direction.d))
            return Finding::Undefined;
        return conclude(direction, DirectionKind::GaussNewton, psi(at, direction.d));
    }

private:
    void setWeights(const Iterate& at)
    {
        std::ranges::fill(m_lambda, m_damping);
        if (const double mu = m_diagonalWeight * std::min(1.0, norm(at.point.H)); mu > 0)
            at.jacobian().forEach(
                [&](int /*i*/, int j, double entry) { m_lambda[j] += mu * entry * entry; });
    }

    bool minimizeOnPiece(const Iterate& at, Vector d)
    {
        setWeights(at);
        return at.linear.leastSquares(at.jacobian(), m_lambda, at.point.H, d);
    }

    /// Leaves Jd in m_change.
    double psi(const Iterate& at, ConstVector d)
    {
        at.jacobian().multiply(d, m_change);
        double sum = dot(m_change, m_change);
        for (std::size_t i = 0; i < d.size(); ++i)
            sum += m_lambda[i] * d[i] * d[i];
        return sum;
    }

    // A piece's minimizer may lie outside it. Scaled to the model's minimum along its ray it still
    // has θ′(x; d) = −ψ(d), which is all that (A2) asks, so the best such point is kept.
    Finding findAtKinks(const Iterate& at, PieceSearch search, DirectionRecord& direction)
    {
        double sigma = 0;
        std::ranges::fill(direction.d, 0);
        std::vector<Kink> wanted;
        do {
            if (at.stop.stop_requested())
                return Finding::Cancelled;
            wanted = search.piece();
            if (!at.system.choosePieces(wanted) || !minimizeOnPiece(at, m_candidate))
                continue;
            wanted = search.entered(at.system, m_candidate);
            if (!at.system.choosePieces(wanted))
                continue;
            setWeights(at);
            const double curvature = psi(at, m_candidate);
            const double descent = -dot(at.point.H, m_change);
            if (descent > 0 && descent * descent / curvature > sigma) {
                sigma = descent * descent / curvature;
                assignScaled(direction.d, descent / curvature, m_candidate);
            }
            if (sigma > 0 && search.isAt(wanted))
                break;
        } while (search.advance(wanted));
        return conclude(direction, DirectionKind::GaussNewton, sigma);
    }

    HprConstants m_constants;
    double m_diagonalWeight;
    double m_damping = 0;
    std::vector<double> m_lambda;
    std::vector<double> m_change;
    std::vector<double> m_candidate;
};

} // namespace

std::unique_ptr<DirectionRule> makeHprGaussNewton(int size, const HprConstants& constants)
{
    return std::make_unique<HprGaussNewton>(size, constants, 0);
}

std::unique_ptr<DirectionRule> makeHprQuadratic(int size, const HprConstants& constants)
{
    return std::make_unique<HprGaussNewton>(size, constants, 0.01);
}

} // namespace nms

#pragma once

#include "solver/model/matrix.h"
#include "solver/model/merit.h"
#include "solver/model/ranges.h"
#include "solver/model/reformulation.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace nms {

/// How a problem becomes the equations H = 0 and the merit θ.
struct Formulation {
    Reformulation reformulation = Reformulation::Min;
    MeritFunction merit;
    double penalty = 0;    ///< see fischerBurmeister()
    bool projects = false; ///< every unknown is moved into the bounds before it is evaluated
};

/// A value of the solver's unknown, with all that follows from F there.
struct Point {
    explicit Point(int n) : unknown(n), x(n), F(n), H(n) {}

    std::vector<double> unknown;
    std::vector<double> x; ///< the unknown itself, or its projection under Minty's map
    std::vector<double> F;
    std::vector<double> H;
    double size = 0;            ///< the largest magnitude in the unknown
    bool isDefined = false;     ///< the unknown, F and H are finite
    double theta = infinity;    ///< +∞ where H is undefined, and where θ overflows
    double residual = infinity; ///< the problem's own: max |x − clamp(x − F)|
};

/// A pair at which H has two pieces: one holds x at a bound, the other follows F.
struct Kink {
    int index = 0;
    bool isAtLower = true;
    bool followsF = false;
};

/// The equations H = 0 that NMS solves. It serves one thread, and must not outlive the problem.
class System {
public:
    explicit System(const Problem& problem, const Formulation& formulation = {});
    System(const System&) = delete;
    System& operator=(const System&) = delete;

    const Problem& problem() const { return m_problem; }
    int size() const { return static_cast<int>(m_bounds.size()); }
    std::span<const Bounds> bounds() const { return m_bounds; }
    bool hasBounds() const { return m_hasBounds; }

    bool hasRanges() const { return !m_ranges.empty(); }

    /// See limitsOf().
    std::span<const AllowedRange> limits() const { return m_limits; }

    const Formulation& formulation() const { return m_formulation; }

    /// It also goes back to the user's units.
    void setFormulation(const Formulation& formulation)
    {
        m_formulation = formulation;
        m_isScaled = false;
    }

    /// From now on H is made of the weighted F and the scaled x, and jacobian() is by the scaled x.
    void setScaling(const Scaling& scaling);
    const Scaling* scaling() const { return m_isScaled ? &m_scaling : nullptr; }

    /// The size, in the units of jacobian(), that a change of the unknown is measured against.
    double typicalSizeOf(double unknown) const { return m_isScaled ? 1 : typicalSize(unknown); }

    /// Whether the unknown is Minty's, and so differs from x.
    bool isMinty() const
    {
        return m_hasBounds && m_formulation.reformulation == Reformulation::Minty;
    }

    /// The pattern of H's Jacobian: F's, and the whole diagonal.
    const SparsityPattern& pattern() const { return m_pattern; }

    /// How often F has been evaluated.
    std::int64_t evaluations() const { return m_evaluations; }

    void project(Vector x) const;

    /// to = from + αd, kept within the ranges and, if the formulation projects, the bounds.
    void step(ConstVector from, ConstVector d, double alpha, Vector to) const
    {
        for (std::size_t i = 0; i < to.size(); ++i)
            to[i] = from[i] + alpha * d[i];
        if (hasRanges() || m_hasBounds)
            keepInside(from, to);
    }

    /// Fills in the point from its unknown.
    void evaluate(Point& point);

    /// Computes H's Jacobian at the point evaluated last, and says whether it is finite.
    bool differentiate(const Point& point)
    {
        const Matrix& J = differentiateF(point.x);
        return isHTheSameAsF() ? allFinite(J.entries()) : reformulateJacobian();
    }
    const Matrix& jacobian() const { return m_jacobian; }
    const Matrix& jacobianOfF() const { return isHTheSameAsF() ? m_jacobian : m_jacobianOfF; }

    /// Brings the point differentiated last, and jacobian(), into other units.
    bool rescale(Point& point, const Scaling& scaling);

    /// F alone. The next two need it to have been called last, at the same x.
    void evaluateF(ConstVector x, Vector F)
    {
        ++m_evaluations;
        m_evaluator->values(x, F);
    }
    const Matrix& differentiateF(ConstVector x);
    bool boundRoundingErrors(ConstVector x, Vector errors);

    /// Whether each pair at the point differentiated last either meets `tol` or is off by no more
    /// than a change of the unknown by this many rounding errors would make it.
    bool isWithinRounding(const Point& point, double tol, double roundings) const;

    /// The kinks that the reformulation has at a point.
    std::vector<Kink> kinks(const Point& point) const;

    /// Makes jacobian() that of the given pieces, at the point differentiated last.
    bool choosePieces(std::span<const Kink> kinks);

    /// Sets each kink to the piece that d enters from the point differentiated last. Where d runs
    /// along the kink, up to rounding, the piece stays.
    void enterPieces(ConstVector d, std::span<Kink> kinks) const;

private:
    bool isHTheSameAsF() const { return !m_hasBounds && !m_isScaled; }
    double weightOf(int row) const { return m_isScaled ? m_scaling.rowWeights[row] : 1; }
    double sizeOf(int variable) const { return m_isScaled ? m_scaling.variableSizes[variable] : 1; }
    void keepInside(ConstVector from, Vector to) const;
    PairValue pair(int index, double x, double F) const;
    PairValue mintyPair(int index, const Point& point) const;
    void reformulateEquations(Point& point) const;
    [[gnu::noinline]] void reformulatePairs(Point& point);
    bool reformulateJacobian();
    bool applyChainRule();

    const Problem& m_problem;
    std::span<const Bounds> m_bounds;
    bool m_hasBounds;
    std::span<const AllowedRange> m_ranges;
    std::vector<AllowedRange> m_limits;
    Formulation m_formulation;
    Scaling m_scaling;
    bool m_isScaled = false;
    std::unique_ptr<Evaluator> m_evaluator;
    std::int64_t m_evaluations = 0;

    SparsityPattern m_pattern;
    bool m_hasWholeDiagonal;         ///< F's pattern has, and so is ours
    std::vector<int> m_placeOfEntry; ///< of F's pattern in ours; empty if the two are the same
    std::vector<double> m_packedEntries;
    Matrix m_jacobianOfF;
    Matrix m_jacobian;
    std::vector<PairValue> m_pairs;   ///< at the point evaluated last
    std::vector<PairValue> m_weights; ///< of the identity and of F's Jacobian, by row or by column
};

} // namespace nms

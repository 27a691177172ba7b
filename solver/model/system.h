#pragma once

#include "solver/model/matrix.h"
#include "solver/model/merit.h"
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

    const Formulation& formulation() const { return m_formulation; }
    void setFormulation(const Formulation& formulation) { m_formulation = formulation; }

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

    /// Fills in the point from its unknown.
    void evaluate(Point& point);

    /// Computes H's Jacobian at the point evaluated last, and says whether it is finite.
    bool differentiate(const Point& point);
    const Matrix& jacobian() const { return m_jacobian; }
    const Matrix& jacobianOfF() const { return m_hasBounds ? m_jacobianOfF : m_jacobian; }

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
    PairValue pair(int index, double x, double F) const;
    void evaluateEquations(Point& point);
    void evaluatePairs(Point& point);
    bool differentiatePairs(const Point& point);
    bool applyChainRule();

    const Problem& m_problem;
    std::span<const Bounds> m_bounds;
    bool m_hasBounds;
    Formulation m_formulation;
    std::unique_ptr<Evaluator> m_evaluator;
    std::int64_t m_evaluations = 0;

    SparsityPattern m_pattern;
    bool m_hasWholeDiagonal;         ///< F's pattern has, and so is ours
    std::vector<int> m_placeOfEntry; ///< of F's pattern in ours; empty if the two are the same
    std::vector<double> m_packedEntries;
    Matrix m_jacobianOfF;
    Matrix m_jacobian;
    std::vector<PairValue> m_weights; ///< of the identity and of F's Jacobian, by row or by column
};

} // namespace nms

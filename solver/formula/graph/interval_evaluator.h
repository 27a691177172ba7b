#pragma once

#include "solver/formula/graph/graph.h"
#include "solver/formula/graph/interval.h"
#include "solver/model/problem.h"

namespace nms::formula {

/// A number of a problem. Unless it stands for itself, it stands for all within four rounding
/// errors.
Interval constantInterval(double value);

/// The same for a term's coefficient, and all that its uncertainty allows.
Interval coefficientInterval(const Term& term);

/// Encloses F and its Jacobian over a box. Each thread needs its own.
///
/// It differentiates for itself, since the graph's own derivatives have rounded coefficients, and
/// lack the entries that rounding made cancel.
class IntervalEvaluator {
public:
    struct Slope {
        int variable = 0;
        Interval value;
    };

    /// Both must outlive it.
    IntervalEvaluator(const Graph& graph, std::span<const Term> rows);

    const Graph& graph() const { return m_graph; }
    std::span<const Term> rows() const { return m_rows; }

    /// How many operations one evaluation takes.
    std::int64_t operationCount() const;

    void evaluate(std::span<const Interval> box);

    /// Over the box evaluated last. Unknown if the row may be undefined somewhere in it.
    Interval value(int row) const;

    /// Computes the gradients over the box evaluated last.
    void differentiate();

    /// The partial derivatives of a row whose value is known, in no order. Those left out are
    /// 0. One is unknown if the box may hold a kink or a jump along its variable.
    std::vector<Slope> gradient(int row) const;

private:
    Interval valueOf(const Node& node, std::span<const Interval> box) const;
    void chainOperands(const Node& node, Interval value);
    void chainChoice(const Node& node, int place, bool takesFirst, bool takesSecond);
    void chain(NodeId operand, Interval slope);
    bool varies(NodeId node) const { return m_gradientOf[node].first < m_gradientOf[node].second; }

    const Graph& m_graph;
    std::span<const Term> m_rows;
    std::vector<NodeId> m_needed;
    std::vector<Interval> m_values;
    std::vector<Slope> m_slopes;                   ///< all gradients, node after node
    std::vector<std::pair<int, int>> m_gradientOf; ///< where each node's begins and ends
    std::vector<int> m_latestSlope;                ///< for each variable
    int m_firstSlope = 0;                          ///< of the node being differentiated
};

/// A problem that was typed, so that its formulas are known and not only their values.
class TypedProblem : public Problem {
public:
    /// It must not outlive the problem.
    virtual IntervalEvaluator intervalEvaluator() const = 0;

    /// Whether a part of F that holds no unknown lost a digit or more when it was computed.
    virtual bool hasLossyConstants() const = 0;

    /// Whether such parts make nearly all of an equation's rounding error at x.
    virtual bool areConstantsToBlame(std::span<const double> x, int equation) const = 0;
};

} // namespace nms::formula

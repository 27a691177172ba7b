#include "solver/formula/graph/interval_evaluator.h"

#include "solver/formula/graph/folding.h"
#include "solver/formula/graph/interval_functions.h"

namespace nms::formula {
namespace {

Interval selected(Interval condition, Interval a, Interval b)
{
    if (condition.excludesZero())
        return a;
    if (condition.isZero())
        return b;
    return condition.isKnown() ? hull(a, b) : condition;
}

} // namespace

Interval constantInterval(double value)
{
    if (!std::isfinite(value))
        return Interval::unknown();
    if (standsForItself(value))
        return Interval::point(value);
    constexpr double margin = 4 * std::numeric_limits<double>::epsilon();
    return Interval::point(value) * Interval{1 - margin, 1 + margin};
}

Interval coefficientInterval(const Term& term)
{
    const Interval written = constantInterval(term.coefficient);
    if (!term.uncertainty)
        return written;
    const double bound = term.uncertainty.bound();
    if (bound == infinity)
        return Interval::unknown();
    return hull(written, Interval::point(term.coefficient) + Interval{-bound, bound});
}

IntervalEvaluator::IntervalEvaluator(const Graph& graph, std::span<const Term> rows)
    : m_graph(graph), m_rows(rows), m_latestSlope(rows.size())
{
    const std::vector<bool> isNeeded = graph.neededFor(rows);
    for (NodeId id = 0; id < graph.size(); ++id) {
        if (isNeeded[id])
            m_needed.push_back(id);
    }
}

std::int64_t IntervalEvaluator::operationCount() const
{
    std::int64_t count = 0;
    for (const NodeId id : m_needed) {
        const Node& node = m_graph.nodes[id];
        count += node.operation == Operation::Sum ? node.operands[1] : 1;
    }
    return count;
}

void IntervalEvaluator::evaluate(std::span<const Interval> box)
{
    m_values.resize(m_needed.back() + 1);
    for (const NodeId id : m_needed)
        m_values[id] = valueOf(m_graph.nodes[id], box);
}

Interval IntervalEvaluator::value(int row) const
{
    return coefficientInterval(m_rows[row]) * m_values[m_rows[row].node];
}

Interval IntervalEvaluator::valueOf(const Node& node, std::span<const Interval> box) const
{
    using enum Operation;
    if (node.operation == Variable)
        return box[node.operands[0]];
    if (node.operation == Constant)
        return coefficientInterval(m_graph.terms(node).front());
    if (node.operation == Sum) {
        Interval sum;
        for (const Term& term : m_graph.terms(node))
            sum = sum + coefficientInterval(term) * m_values[term.node];
        return sum;
    }

    const Interval a = m_values[node.operands[0]];
    const Interval b = m_values[node.operands[1]];
    switch (node.operation) {
    case Call: return intervalFunction(node.function)(a);
    case Multiply: return node.operands[0] == node.operands[1] ? square(a) : a * b;
    case Select: return selected(a, b, m_values[node.operands[2]]);
    default: return enclose(node.operation, a, b);
    }
}

void IntervalEvaluator::differentiate()
{
    m_slopes.clear();
    m_gradientOf.resize(m_values.size());
    std::ranges::fill(m_latestSlope, -1);
    for (const NodeId id : m_needed) {
        const Node& node = m_graph.nodes[id];
        m_firstSlope = static_cast<int>(m_slopes.size());
        if (node.operation == Operation::Variable) {
            m_slopes.push_back({node.operands[0], Interval::point(1)});
        } else if (node.operation == Operation::Sum) {
            for (const Term& term : m_graph.terms(node))
                chain(term.node, coefficientInterval(term));
        } else if (node.operation != Operation::Constant && m_values[id].isKnown()) {
            chainOperands(node, m_values[id]);
        }
        m_gradientOf[id] = {m_firstSlope, static_cast<int>(m_slopes.size())};
    }
}

void IntervalEvaluator::chainOperands(const Node& node, Interval value)
{
    using enum Operation;
    constexpr Interval unit{1, 1};
    const NodeId first = node.operands[0];
    const NodeId second = node.operands[1];
    const Interval a = m_values[first];
    const Interval b = m_values[second];
    const auto chainBoth = [&](Interval byFirst, Interval bySecond) {
        chain(first, byFirst);
        chain(second, bySecond);
    };
    switch (node.operation) {
    case Call: chain(first, intervalFunction(node.function).slope(a, value)); break;
    case Multiply: chainBoth(b, a); break;
    case Divide: chainBoth(unit / b, -value / b); break;
    case Power:
        chainBoth(b.isZero() ? b : b * powerOf(a, b - unit),
                  varies(second) ? value * logOf(a) : Interval{});
        break;
    case Atan2: chainBoth(b / (square(a) + square(b)), -a / (square(a) + square(b))); break;
    case Modulo:
        if (const Interval turns = floorOf(a / b); turns.isPoint())
            chainBoth(unit, -turns);
        else
            chainBoth(Interval::unknown(), Interval::unknown());
        break;
    case Min: chainChoice(node, 0, a.upper <= b.lower, b.upper <= a.lower); break;
    case Max: chainChoice(node, 0, a.lower >= b.upper, b.lower >= a.upper); break;
    case Select: chainChoice(node, 1, a.excludesZero(), a.isZero()); break;
    default: // a condition
        if (!value.isPoint())
            chainBoth(Interval::unknown(), Interval::unknown());
    }
}

/// For a node that is its operand at `place`, or the next one.
void IntervalEvaluator::chainChoice(const Node& node, int place, bool takesFirst, bool takesSecond)
{
    if (takesFirst || takesSecond) {
        chain(node.operands[takesFirst ? place : place + 1], Interval::point(1));
        return;
    }
    for (const NodeId operand : node.operands)
        chain(operand, Interval::unknown());
}

// Along a variable that the operand does not depend on, even an unknown slope adds nothing.
void IntervalEvaluator::chain(NodeId operand, Interval slope)
{
    if (slope.isZero())
        return;
    for (int k = m_gradientOf[operand].first; k < m_gradientOf[operand].second; ++k) {
        const auto [variable, inner] = m_slopes[k];
        if (int& latest = m_latestSlope[variable]; latest >= m_firstSlope) {
            m_slopes[latest].value = m_slopes[latest].value + slope * inner;
        } else {
            latest = static_cast<int>(m_slopes.size());
            m_slopes.push_back({variable, slope * inner});
        }
    }
}

std::vector<IntervalEvaluator::Slope> IntervalEvaluator::gradient(int row) const
{
    const auto [begin, end] = m_gradientOf[m_rows[row].node];
    std::vector<Slope> slopes(m_slopes.begin() + begin, m_slopes.begin() + end);
    for (Slope& slope : slopes)
        slope.value = coefficientInterval(m_rows[row]) * slope.value;
    return slopes;
}

} // namespace nms::formula

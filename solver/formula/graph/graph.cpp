#include "solver/formula/graph/graph.h"

#include "solver/formula/graph/folding.h"
#include "solver/formula/graph/functions.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace nms::formula {
namespace {

bool hasTerms(const Node& node)
{
    return node.operation == Operation::Sum || node.operation == Operation::Constant;
}

/// Whether a factor can be moved out of a product with no fear of overflow or underflow.
bool isModerate(double factor)
{
    return std::abs(factor) > 1e-50 && std::abs(factor) < 1e50;
}

bool isPowerOfTwo(double value)
{
    int exponent = 0;
    return std::abs(std::frexp(value, &exponent)) == 0.5;
}

} // namespace

std::vector<bool> Graph::neededFor(std::span<const Term> outputs) const
{
    std::vector<bool> isNeeded(nodes.size());
    for (const Term& output : outputs)
        isNeeded[output.node] = true;
    for (NodeId id = size() - 1; id >= 0; --id) {
        if (isNeeded[id])
            forEachOperand(nodes[id], [&](NodeId operand) { isNeeded[operand] = true; });
    }
    return isNeeded;
}

GraphBuilder::GraphBuilder(Budget& budget) : m_budget(budget)
{
    m_graph.summands.push_back({1});
    append({.operation = Operation::Constant, .operands = {0, 1}});
}

Term GraphBuilder::variable(int number)
{
    append({.operation = Operation::Variable, .operands = {number}});
    return {1, m_graph.size() - 1};
}

Term GraphBuilder::sum(std::span<const Term> terms)
{
    LargeVector<Term>& kept = m_graph.summands;
    const std::size_t first = kept.size();
    for (const Term& term : terms) {
        if (term.isExactlyZero())
            continue;
        const bool folds =
            kept.size() == first + 1 && term.isConstant() && kept.back().isConstant();
        if (folds)
            kept.back() = foldedSum(kept.back(), term);
        else
            kept.push_back(term);
    }
    if (kept.size() > first + 1)
        return {1, internTerms(Operation::Sum, first)};
    const Term only = kept.size() > first ? kept.back() : Term{};
    kept.resize(first);
    return only;
}

Term GraphBuilder::scale(Term factor, Term term)
{
    // 0·x is absent, which keeps a matrix's zeros out of the Jacobian. 0·log(x) stays, as it may
    // be undefined.
    if (factor.isExactlyZero() && m_graph.nodes[term.node].operation == Operation::Variable)
        return {};
    const Term product = folded(Operation::Multiply, factor, term);
    if (factor.isZero() || isModerate(product.coefficient))
        return product.of(term.node);
    return factor.of(nodeOf(term));
}

Term GraphBuilder::multiply(Term a, Term b)
{
    if (a.node > b.node)
        std::swap(a, b);
    if (b.isConstant())
        return apply(Operation::Multiply, a, b);
    if (a.isConstant())
        return scale(a, b);
    const Term factor = folded(Operation::Multiply, a, b);
    if (!isModerate(factor.coefficient))
        return apply(Operation::Multiply, a, b);
    return factor.of(intern({.operation = Operation::Multiply, .operands = {a.node, b.node}}));
}

Term GraphBuilder::divide(Term a, Term b)
{
    // Only for a power of two is multiplying by the reciprocal exact.
    if (b.isConstant() && isPowerOfTwo(b.coefficient) && isModerate(b.coefficient))
        return multiply(folded(Operation::Divide, {1}, b), a);
    if (a.isConstant() || b.isConstant() || !isModerate(a.coefficient))
        return apply(Operation::Divide, a, b);
    return scale(a.of(unitNode), apply(Operation::Divide, {1, a.node}, b));
}

Term GraphBuilder::power(Term base, Term exponent)
{
    constexpr int mostMultiplied = 8; // beyond this, std::pow is more accurate
    const double p = exponent.coefficient;
    if (base.isConstant() || !exponent.isConstant() || p != std::round(p) || p < 1
        || p > mostMultiplied)
        return apply(Operation::Power, base, exponent);
    return wholePower(base, static_cast<int>(p));
}

Term GraphBuilder::wholePower(Term base, int exponent)
{
    if (exponent == 1)
        return base;
    const Term half = wholePower(base, exponent / 2);
    const Term square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, base);
}

Term GraphBuilder::call(const Function& function, Term argument)
{
    if (argument.isConstant()) {
        if (const Term value = foldedCall(function, argument); std::isfinite(value.coefficient))
            return value;
    }
    return {1, intern({.operation = Operation::Call,
                       .function = static_cast<unsigned char>(&function - functions().data()),
                       .operands = {nodeOf(argument)}})};
}

Term GraphBuilder::select(Term condition, Term a, Term b)
{
    if (condition.isConstant())
        return condition.coefficient != 0 ? a : b;
    return apply(Operation::Select, condition, a, b);
}

Term GraphBuilder::apply(Operation operation, Term a, Term b, Term c)
{
    // An undefined constant such as 1/0 keeps its node, so that a message can name it.
    if (a.isConstant() && b.isConstant() && c.isConstant()) {
        const Term value = folded(operation, a, b, c);
        const bool wasInfinite = std::isinf(a.coefficient) || std::isinf(b.coefficient);
        if (std::isfinite(value.coefficient) || (wasInfinite && std::isinf(value.coefficient)))
            return value;
    }
    return {1, intern({.operation = operation, .operands = {nodeOf(a), nodeOf(b), nodeOf(c)}})};
}

Term GraphBuilder::termOf(NodeId node) const
{
    const Node& found = m_graph.nodes[node];
    return found.operation == Operation::Constant ? m_graph.terms(found).front() : Term{1, node};
}

NodeId GraphBuilder::nodeOf(Term term)
{
    if (term.coefficient == 1 && !term.uncertainty)
        return term.node;
    m_graph.summands.push_back(term);
    return internTerms(term.isConstant() ? Operation::Constant : Operation::Sum,
                       m_graph.summands.size() - 1);
}

/// The node for the summands from `first` on, which are dropped if it exists already.
NodeId GraphBuilder::internTerms(Operation operation, std::size_t first)
{
    const auto count = static_cast<int>(m_graph.summands.size() - first);
    m_budget.spend(std::int64_t{count} * Budget::stepCost);
    const int sizeBefore = m_graph.size();
    const NodeId node =
        intern({.operation = operation, .operands = {static_cast<int>(first), count}});
    if (node >= sizeBefore)
        return node;
    for (int i = 0; i < count; ++i) { // equal numbers may differ in how well they are known
        Uncertainty& shared = m_graph.summands[m_graph.nodes[node].operands[0] + i].uncertainty;
        shared = std::max(shared, m_graph.summands[first + i].uncertainty);
    }
    m_graph.summands.resize(first);
    return node;
}

NodeId GraphBuilder::intern(Node node)
{
    // Most nodes are the first to use their newest operand. They are found through it, which is
    // likely to be in the cache, and only the others through the table.
    NodeId newest = unitNode;
    m_graph.forEachOperand(node, [&](NodeId operand) { newest = std::max(newest, operand); });
    NodeId& firstUser = m_firstUsers[newest];
    if (firstUser < 0)
        firstUser = m_graph.size();
    const auto isWanted = [&](NodeId other) {
        return other == m_graph.size() || isSame(m_graph.nodes[other], node);
    };
    const NodeId id =
        isWanted(firstUser) ? firstUser : m_table.findOrAdd(hashOf(node), m_graph.size(), isWanted);
    const bool isNew = id == m_graph.size();
    node.origin = m_origin;
    if (isNew)
        append(node);
    m_budget.spend(isNew ? Budget::entryCost : Budget::stepCost);
    return id;
}

void GraphBuilder::append(const Node& node)
{
    m_graph.nodes.push_back(node);
    m_firstUsers.push_back(-1);
}

std::uint32_t GraphBuilder::hashOf(const Node& node) const
{
    std::uint64_t hash = static_cast<unsigned>(node.operation) << 8U | node.function;
    const auto mix = [&hash](std::uint64_t value) { hash = mixHash(hash, value); };
    if (hasTerms(node)) {
        for (const Term& term : m_graph.terms(node)) {
            mix(std::bit_cast<std::uint64_t>(term.coefficient));
            mix(term.node);
        }
    } else {
        std::ranges::for_each(node.operands, mix);
    }
    return static_cast<std::uint32_t>(hash >> 32U);
}

bool GraphBuilder::isSame(const Node& a, const Node& b) const
{
    if (a.operation != b.operation || a.function != b.function)
        return false;
    if (!hasTerms(a))
        return a.operands == b.operands;
    // By bits, so that NaN equals itself.
    return std::ranges::equal(m_graph.terms(a), m_graph.terms(b), [](const Term& s, const Term& t) {
        return s.node == t.node
               && std::bit_cast<std::uint64_t>(s.coefficient)
                      == std::bit_cast<std::uint64_t>(t.coefficient);
    });
}

} // namespace nms::formula

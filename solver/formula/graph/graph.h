#pragma once

#include "solver/formula/graph/operation.h"
#include "solver/formula/graph/term.h"
#include "solver/formula/source/budget.h"
#include "solver/formula/source/index_table.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace nms::formula {

struct Function;

/// A number that the expander gives to a place in the text.
using OriginId = int;

struct Node {
    Operation operation = Operation::Constant;
    unsigned char function = 0; ///< of a Call, in functions()
    OriginId origin = -1;

    /// Unused ones are the unit node. For a Sum or a Constant, the first two say where its terms
    /// are; for a Variable, the first is its number.
    std::array<NodeId, 3> operands{};
};

/// Formulas as nodes that share their common parts.
struct Graph {
    LargeVector<Node> nodes;
    LargeVector<Term> summands;

    int size() const { return static_cast<int>(nodes.size()); }

    std::span<const Term> terms(const Node& node) const
    {
        return std::span(summands).subspan(node.operands[0], node.operands[1]);
    }

    template <typename Visit>
    void forEachOperand(const Node& node, Visit visit) const
    {
        if (node.operation == Operation::Sum) {
            for (const Term& term : terms(node))
                visit(term.node);
        } else if (node.operation != Operation::Constant && node.operation != Operation::Variable) {
            for (const NodeId operand : node.operands)
                visit(operand);
        }
    }

    /// For each node, whether computing the outputs takes it.
    std::vector<bool> neededFor(std::span<const Term> outputs) const;
};

/// Adds to a graph, folding constants and never making the same node twice. It keeps the order of
/// additions and multiplies out no brackets, since authors choose both to avoid cancellation.
class GraphBuilder {
public:
    explicit GraphBuilder(Budget& budget);

    const Graph& graph() const { return m_graph; }
    Graph release() { return std::move(m_graph); }

    /// Sets the origin of the nodes that are made from now on.
    void setOrigin(OriginId origin) { m_origin = origin; }

    Term variable(int number);
    Term sum(std::span<const Term> terms);
    Term add(Term a, Term b) { return sum(std::array{a, b}); }
    Term multiply(Term a, Term b);
    Term divide(Term a, Term b);
    Term power(Term base, Term exponent);
    Term call(const Function& function, Term argument);
    Term select(Term condition, Term a, Term b);

    /// An operation from Multiply on, with no simplification but folding.
    Term apply(Operation operation, Term a, Term b, Term c = {1});

    /// The node as a term, which is constant if the node is.
    Term termOf(NodeId node) const;

private:
    Term scale(Term factor, Term term);
    Term wholePower(Term base, int exponent);
    NodeId nodeOf(Term term);
    NodeId internTerms(Operation operation, std::size_t first);
    NodeId intern(Node node);
    void append(const Node& node);
    std::uint32_t hashOf(const Node& node) const;
    bool isSame(const Node& a, const Node& b) const;

    Budget& m_budget;
    Graph m_graph;
    LargeVector<NodeId>
        m_firstUsers;   ///< for each node, the first that has it as its newest operand
    IndexTable m_table; ///< of all other nodes
    OriginId m_origin = -1;
};

} // namespace nms::formula

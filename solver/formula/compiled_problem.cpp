#include "solver/formula/compiled_problem.h"

#include "solver/formula/graph/interval_evaluator.h"
#include "solver/formula/graph/tape.h"
#include "solver/text/numbers.h"

#include <algorithm>

namespace nms::formula {
namespace {

class TapeEvaluator final : public Evaluator {
public:
    explicit TapeEvaluator(const Tape& tape) : m_tape(tape), m_slots(tape.makeSlots()) {}

    void values(std::span<const double> x, std::span<double> F) override
    {
        m_tape.computeValues(x, m_slots, F);
    }

    void jacobian(std::span<const double> /*x*/, std::span<double> entries) override
    {
        m_tape.computeDerivatives(m_slots, entries);
    }

    bool boundRoundingErrors(std::span<const double> /*x*/, std::span<double> errors) override
    {
        m_tape.boundRoundingErrors(m_slots, m_slotErrors, errors);
        return true;
    }

private:
    const Tape& m_tape;
    std::vector<double> m_slots;
    std::vector<double> m_slotErrors;
};

class CompiledProblem final : public TypedProblem {
public:
    CompiledProblem(Reading& reading, Rows rows, SymbolicJacobian jacobian)
        : m_text(reading.document.text),
          m_names(reading.document.names),
          m_unknowns(reading.unknowns),
          m_ranges(reading.ranges),
          m_rows(std::move(rows)),
          m_jacobian(std::move(jacobian)),
          m_graph(reading.builder.release()),
          m_origins(reading.expander.releaseOrigins()),
          m_tape(m_graph, static_cast<int>(m_unknowns.size()), m_rows.values, m_jacobian.entries)
    {
        m_bounds.reserve(m_unknowns.size());
        for (const Unknown& unknown : m_unknowns)
            m_bounds.push_back(unknown.bounds);
        for (auto end = m_text.find('\n'); end != std::string::npos;
             end = m_text.find('\n', end + 1))
            m_lineStarts.push_back(static_cast<int>(end) + 1);
    }

    std::span<const Bounds> bounds() const override { return m_bounds; }
    std::span<const AllowedRange> allowedRanges() const override { return m_ranges; }
    const SparsityPattern& pattern() const override { return m_jacobian.pattern; }

    std::unique_ptr<Evaluator> evaluator() const override
    {
        return std::make_unique<TapeEvaluator>(m_tape);
    }

    IntervalEvaluator intervalEvaluator() const override { return {m_graph, m_rows.values}; }

    bool hasLossyConstants() const override { return m_tape.hasLosses(); }

    bool areConstantsToBlame(std::span<const double> x, int equation) const override
    {
        std::vector<double> slots = m_tape.makeSlots();
        std::vector<double> slotErrors;
        std::vector<double> whole(x.size());
        std::vector<double> rest(x.size());
        m_tape.computeValues(x, slots, whole);
        m_tape.boundRoundingErrors(slots, slotErrors, whole);
        m_tape.boundRoundingErrors(slots, slotErrors, rest, Tape::Losses::Ignored);
        return whole[equation] > 1000 * rest[equation];
    }

    std::string variableName(int index) const override
    {
        return m_names[m_unknowns[index].name] + m_unknowns[index].subscripts.text();
    }

    std::string equationName(int index) const override
    {
        if (const std::optional<std::string> name = m_rows.givenName(index, m_text))
            return *name;
        return m_rows.isPaired[index] ? "the condition on " + variableName(index)
                                      : Problem::equationName(index);
    }

    std::optional<int> equationLine(int index) const override
    {
        const auto next = std::ranges::upper_bound(m_lineStarts, m_rows.places[index].begin);
        return static_cast<int>(next - m_lineStarts.begin());
    }

    std::optional<std::string> undefinedOperation(std::span<const double> x,
                                                  int index) const override
    {
        std::vector<double> slots = m_tape.makeSlots();
        std::vector<double> F(x.size());
        m_tape.computeValues(x, slots, F);
        if (!std::isfinite(F[index]))
            return explain(m_rows.values[index].node, slots);

        std::vector<double> entries(m_jacobian.entries.size());
        m_tape.computeDerivatives(slots, entries);
        for (int k = pattern().rowStart[index]; k < pattern().rowStart[index + 1]; ++k) {
            if (std::isfinite(entries[k]))
                continue;
            if (const auto phrase = explain(m_jacobian.entries[k].node, slots))
                return "the derivative of " + *phrase;
        }
        return std::nullopt;
    }

private:
    /// An operand that makes the node not finite; the unit node if the node itself is to blame.
    NodeId undefinedOperand(const Node& node, std::span<const double> slots) const
    {
        const auto valueOf = [&](NodeId id) { return slots[m_tape.slotOf(id)]; };
        if (node.operation == Operation::Select && !std::isnan(valueOf(node.operands[0])))
            return node.operands[valueOf(node.operands[0]) != 0 ? 1 : 2];
        NodeId found = unitNode;
        m_graph.forEachOperand(node, [&](NodeId operand) {
            if (found == unitNode && !std::isfinite(valueOf(operand)))
                found = operand;
        });
        return found;
    }

    std::optional<std::string> explain(NodeId id, std::span<const double> slots) const
    {
        while (const NodeId operand = undefinedOperand(m_graph.nodes[id], slots))
            id = operand;
        const Node& node = m_graph.nodes[id];
        if (node.operation == Operation::Variable)
            return variableName(node.operands[0]) + " = " + roundedText(slots[node.operands[0]]);
        if (node.origin < 0)
            return std::nullopt;

        const Origin& origin = m_origins[node.origin];
        std::string phrase = excerpt(origin.whole.in(m_text));
        const Term operand = origin.operandValue;
        if (!origin.operand.isEmpty() && (operand.isConstant() || m_tape.hasSlot(operand.node))) {
            const double value = operand.coefficient
                                 * (operand.isConstant() ? 1 : slots[m_tape.slotOf(operand.node)]);
            const std::string name = excerpt(origin.operand.in(m_text));
            if (name != roundedText(value))
                phrase += " with " + name + " = " + roundedText(value);
        }
        return phrase + " (line " + std::to_string(locate(origin.whole, m_text).line) + ")";
    }

    std::string m_text;
    std::vector<int> m_lineStarts{0};
    LargeVector<std::string> m_names;
    LargeVector<Unknown> m_unknowns;
    std::vector<Bounds> m_bounds;
    std::vector<AllowedRange> m_ranges;
    Rows m_rows;
    SymbolicJacobian m_jacobian;
    Graph m_graph;
    LargeVector<Origin> m_origins;
    Tape m_tape;
};

} // namespace

std::shared_ptr<const Problem> compileProblem(Reading& reading, Rows rows,
                                              SymbolicJacobian jacobian)
{
    return std::make_shared<CompiledProblem>(reading, std::move(rows), std::move(jacobian));
}

} // namespace nms::formula

#include "solver/formula/graph/tape.h"

#include "solver/formula/graph/functions.h"
#include "solver/formula/graph/rounding.h"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

namespace nms::formula {
namespace {

constexpr int noSlot = -1;

int operandCount(Operation operation)
{
    if (operation == Operation::Call)
        return 1;
    return operation >= Operation::PowerSlope ? 3 : 2;
}

using Cursor = Tape::Cursor;
using Kernel = Tape::Kernel;

/// Most sums are short, and counting their terms would cost as much as adding them.
template <std::size_t... Place>
Cursor shortSums(Cursor at, const double* slots, double* result, const double* end, int /*length*/)
{
    do {
        *result = (... + at.term(slots, Place));
        at = {at.operand + sizeof...(Place), at.coefficient + sizeof...(Place)};
    } while (++result < end);
    return at;
}

Cursor sums(Cursor at, const double* slots, double* result, const double* end, int length)
{
    do {
        double sum = at.term(slots, 0);
        std::ptrdiff_t i = 1;
        for (; i + 1 < length; i += 2)
            sum = sum + at.term(slots, i) + at.term(slots, i + 1);
        *result = i < length ? sum + at.term(slots, i) : sum;
        at = {at.operand + length, at.coefficient + length};
    } while (++result < end);
    return at;
}

Cursor calls(Cursor at, const double* slots, double* result, const double* end, int function)
{
    const auto value = functions()[function].value;
    do {
        *result = value(slots[*at.operand++]);
    } while (++result < end);
    return at;
}

template <typename Compute>
Cursor pairwise(Cursor at, const double* slots, double* result, const double* end, int /*detail*/)
{
    do {
        *result = Compute()(slots[at.operand[0]], slots[at.operand[1]]);
        at.operand += 2;
    } while (++result < end);
    return at;
}

Cursor others(Cursor at, const double* slots, double* result, const double* end, int which)
{
    const auto operation = static_cast<Operation>(which);
    do {
        const double c = operandCount(operation) == 3 ? slots[at.operand[2]] : 0;
        *result = compute(operation, slots[at.operand[0]], slots[at.operand[1]], c);
        at.operand += operandCount(operation);
    } while (++result < end);
    return at;
}

Kernel kernelFor(Operation operation, int detail)
{
    constexpr std::array<Kernel, 4> byLength{shortSums<0>, shortSums<0, 1>, shortSums<0, 1, 2>,
                                             shortSums<0, 1, 2, 3>};
    switch (operation) {
    case Operation::Sum: return detail <= std::ssize(byLength) ? byLength[detail - 1] : sums;
    case Operation::Call: return calls;
    case Operation::Multiply: return pairwise<std::multiplies<>>;
    case Operation::Divide: return pairwise<std::divides<>>;
    default: return others;
    }
}

int detailOf(const Node& node)
{
    if (node.operation == Operation::Sum)
        return node.operands[1];
    return node.operation == Operation::Call ? node.function : static_cast<int>(node.operation);
}

/// Follows a program that has run, and bounds the error of each of its results.
struct ErrorCursor {
    const double* slots;
    const double* errors;
    const int* operand;
    const double* coefficient;
    const double* loss; ///< of that coefficient; null if none has one

    Rounded nextOperand()
    {
        const int slot = *operand++;
        return {slots[slot], errors[slot]};
    }

    double nextSum(int length)
    {
        double sum = 0;
        double inherited = 0;
        double rounded = 0; // the magnitudes of all products and partial sums that round
        for (int i = 0; i < length; ++i) {
            const double factor = *coefficient++;
            const auto [value, error] = nextOperand();
            const double term = factor * value;
            inherited += std::abs(factor) * error;
            if (const double lost = loss != nullptr ? *loss++ : 0; lost > 0)
                inherited += lost * (std::abs(value) + error);
            rounded += std::abs(factor) == 1 ? 0 : std::abs(term);
            rounded += sum == 0 || term == 0 ? 0 : std::abs(sum + term);
            sum += term;
        }
        return inherited + std::numeric_limits<double>::epsilon() / 2 * rounded;
    }

    double next(Operation operation, int detail, double result)
    {
        if (operation == Operation::Sum)
            return nextSum(detail);
        const Rounded a = nextOperand();
        if (operation == Operation::Call)
            return errorOfCall(functions()[detail].value, a, result);
        const Rounded b = nextOperand();
        if (operation == Operation::Multiply)
            return errorOfProduct(a, b, result);
        const Rounded c = operandCount(operation) == 3 ? nextOperand() : Rounded{};
        return errorOfOperation(operation, a, b, c, result);
    }
};

} // namespace

Tape::Tape(const Graph& graph, int variableCount, std::span<const Term> values,
           std::span<const Term> derivatives)
    : m_variableCount(variableCount), m_slotCount(variableCount), m_slotOf(graph.size(), noSlot)
{
    const std::vector<bool> forValues = graph.neededFor(values);
    const std::vector<bool> forDerivatives = graph.neededFor(derivatives);
    for (NodeId id = 0; id < graph.size(); ++id) {
        const Node& node = graph.nodes[id];
        if (node.operation == Operation::Variable) {
            m_slotOf[id] = node.operands[0];
        } else if (node.operation == Operation::Constant && (forValues[id] || forDerivatives[id])) {
            const Term constant = graph.terms(node).front();
            m_slotOf[id] = m_slotCount++;
            m_constants.push_back(constant.coefficient);
            if (forValues[id] && constant.loss() > 0)
                m_constantLosses.emplace_back(m_slotOf[id], constant.loss());
        }
    }
    m_values = compile(graph, forValues, values);
    m_derivatives = compile(graph, forDerivatives, derivatives);
    m_derivatives.losses = std::vector<double>(); // their rounding is never asked for
}

Tape::Program Tape::compile(const Graph& graph, const std::vector<bool>& isNeeded,
                            std::span<const Term> outputs)
{
    // A node's level is the length of the longest chain of nodes that it waits for.
    struct Step {
        int level;
        Operation operation;
        int detail;
        NodeId node;
    };
    LargeVector<Step> steps;
    LargeVector<int> levels(graph.size());
    for (NodeId id = 0; id < graph.size(); ++id) {
        if (!isNeeded[id] || m_slotOf[id] != noSlot)
            continue;
        const Node& node = graph.nodes[id];
        graph.forEachOperand(
            node, [&](NodeId operand) { levels[id] = std::max(levels[id], levels[operand] + 1); });
        steps.push_back({levels[id], node.operation, detailOf(node), id});
    }
    std::ranges::sort(steps, {}, [](const Step& step) {
        return std::tuple(step.level, step.operation, step.detail, step.node);
    });

    Program program{.firstSlot = m_slotCount};
    const auto addTerms = [&](std::span<const Term> terms) {
        for (const Term& term : terms) {
            if (term.loss() > 0) {
                program.losses.resize(program.coefficients.size());
                program.losses.push_back(term.loss());
            }
            program.coefficients.push_back(term.coefficient);
            program.operands.push_back(m_slotOf[term.node]);
        }
    };
    for (const Step& step : steps) {
        if (program.batches.empty() || program.batches.back().operation != step.operation
            || program.batches.back().detail != step.detail)
            program.batches.push_back(
                {kernelFor(step.operation, step.detail), step.operation, step.detail});
        ++program.batches.back().count;
        m_slotOf[step.node] = m_slotCount++;

        const Node& node = graph.nodes[step.node];
        if (node.operation == Operation::Sum) {
            addTerms(graph.terms(node));
        } else {
            for (const NodeId operand :
                 std::span(node.operands).first(operandCount(node.operation)))
                program.operands.push_back(m_slotOf[operand]);
        }
    }
    addTerms(outputs);
    if (!program.losses.empty())
        program.losses.resize(program.coefficients.size());
    return program;
}

std::vector<double> Tape::makeSlots() const
{
    std::vector<double> slots(m_slotCount);
    std::ranges::copy(m_constants, slots.begin() + m_variableCount);
    return slots;
}

void Tape::boundRoundingErrors(std::span<const double> slots, std::vector<double>& slotErrors,
                               std::span<double> errors, Losses losses) const
{
    const bool countsLosses = losses == Losses::Counted;
    slotErrors.resize(m_derivatives.firstSlot); // variables and other constants stay 0
    for (const auto& [slot, loss] : m_constantLosses)
        slotErrors[slot] = countsLosses ? loss : 0;
    ErrorCursor cursor{slots.data(), slotErrors.data(), m_values.operands.data(),
                       m_values.coefficients.data(),
                       countsLosses && !m_values.losses.empty() ? m_values.losses.data() : nullptr};
    int slot = m_values.firstSlot;
    for (const auto& [kernel, operation, detail, count] : m_values.batches) {
        for (const int end = slot + count; slot < end; ++slot)
            slotErrors[slot] = cursor.next(operation, detail, slots[slot]);
    }
    for (double& error : errors)
        error = cursor.nextSum(1);
}

void Tape::run(const Program& program, double* slots, std::span<double> outputs)
{
    Cursor at{program.operands.data(), program.coefficients.data()};
    double* result = slots + program.firstSlot;
    for (const Batch& batch : program.batches) {
        double* const first = std::exchange(result, result + batch.count);
        at = batch.kernel(at, slots, first, result, batch.detail);
    }
    std::size_t i = outputs.size();
    if (i % 2 == 1) {
        --i;
        outputs[i] = at.term(slots, i);
    }
    for (; i > 0; i -= 2) {
        outputs[i - 1] = at.term(slots, i - 1);
        outputs[i - 2] = at.term(slots, i - 2);
    }
}

} // namespace nms::formula

// What must be known when the text is read: ranges, indices and other constants.

#include "solver/formula/meaning/expander.h"
#include "solver/text/numbers.h"

#include <utility>

namespace nms::formula {

void Expander::repeat(const OptionalLoop& loop, const std::function<void()>& body)
{
    if (loop)
        iterate(loop->operands, body);
    else
        body();
}

void Expander::iterate(std::span<const Expression> clauses, const std::function<void()>& body)
{
    if (clauses.empty()) {
        body();
        return;
    }
    const Expression& clause = clauses.front();
    if (clause.kind != Syntax::Binding) {
        if (requireConstant(condition(clause), clause.span) != 0)
            body();
        return;
    }
    Symbol& index = m_symbols[clause.name];
    if (index.role != Role::Undeclared)
        m_symbols.failTaken(clause.name, clause.span);
    const int from = integer(clause.operands.front());
    const int to = integer(clause.operands.back());
    index.declaration = clause.span;
    for (int i = from; i <= to; ++i) {
        m_budget.spend(Budget::stepCost);
        index.bind(Role::Index, {static_cast<double>(i)});
        iterate(clauses.subspan(1), body);
    }
    index.unbind();
}

Subscripts Expander::subscripts(const Expression& reference)
{
    if (std::ssize(reference.operands) > limits::indices)
        failAt(reference.span, "has too many indices: an array can have four.");
    Subscripts result;
    for (const Expression& operand : reference.operands)
        result.append(integer(operand));
    return result;
}

void Expander::forEachElement(const Expression& reference,
                              const std::function<void(const Subscripts&)>& body)
{
    if (std::ssize(reference.operands) > limits::indices)
        failAt(reference.span, "has too many indices: an array can have four.");
    Subscripts from;
    Subscripts to;
    for (const Expression& operand : reference.operands) {
        const bool isRange = operand.kind == Syntax::Range;
        from.append(integer(isRange ? operand.operands.front() : operand));
        to.append(isRange ? integer(operand.operands.back()) : from.values[to.count]);
        if (to.values[to.count - 1] < from.values[to.count - 1])
            return;
    }
    for (Subscripts next = from;;) {
        m_budget.spend(Budget::stepCost);
        body(next);
        int place = next.count - 1;
        for (; place >= 0 && next.values[place] == to.values[place]; --place)
            next.values[place] = from.values[place];
        if (place < 0)
            return;
        ++next.values[place];
    }
}

double Expander::requireConstant(Term term, Span place) const
{
    if (term.isConstant() && !std::isnan(term.coefficient))
        return term.coefficient;
    const Graph& graph = m_builder.graph();
    const std::vector<bool> isNeeded = graph.neededFor({&term, 1});
    for (NodeId id = 0; id < graph.size(); ++id) {
        if (isNeeded[id] && graph.nodes[id].operation == Operation::Variable)
            failAt(
                place,
                "depends on a variable, but here only numbers, parameters and indices may be used.");
    }
    failAt(place, "is undefined, or too large to hold.");
}

double Expander::constant(const Expression& expression)
{
    return constantTerm(expression).coefficient;
}

Term Expander::constantTerm(const Expression& expression)
{
    const Term term = value(expression);
    requireConstant(term, expression.span);
    return term;
}

double Expander::finiteConstant(const Expression& expression)
{
    const double number = constant(expression);
    if (std::isinf(number))
        failAt(expression.span, "is infinite, but here a finite number is needed.");
    return number;
}

int Expander::integer(const Expression& expression)
{
    const bool wantedInteger = std::exchange(m_wantsInteger, true);
    const double number = constant(expression);
    m_wantsInteger = wantedInteger;
    if (std::abs(number) > limits::largestIndex)
        failAt(expression.span, "is too large for an index, which can be up to 1,000,000,000.");
    const auto whole = static_cast<int>(number);
    if (whole != number)
        failAt(expression.span,
               "is " + exactText(number) + ", but an index must be a whole number.");
    return whole;
}

std::vector<double> Expander::constants(const Expression& expression)
{
    std::vector<double> numbers;
    if (expression.kind == Syntax::List) {
        for (const Expression& entry : expression.operands)
            numbers.push_back(constant(entry));
    } else if (expression.kind == Syntax::Name && m_symbols[expression.name].rank() > 0) {
        m_budget.spend(std::ssize(m_symbols[expression.name].values()) * Budget::stepCost);
        for (const Term& element : m_symbols[expression.name].values())
            numbers.push_back(requireConstant(element, expression.span));
    } else {
        numbers.push_back(constant(expression));
    }
    return numbers;
}

} // namespace nms::formula

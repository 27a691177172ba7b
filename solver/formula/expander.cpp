#include "solver/formula/expander.h"

#include "solver/formula/functions.h"
#include "solver/formula/slips.h"
#include "solver/text/numbers.h"

#include <utility>

namespace nms::formula {

Term Expander::value(const Expression& expression)
{
    m_budget.spend(Budget::stepCost);
    switch (expression.kind) {
    case Syntax::Number: return {expression.number};
    case Syntax::Name:
    case Syntax::Element: return lookUp(expression);
    case Syntax::Negation: return -value(expression.operands.front());
    case Syntax::Sum: return sum(expression);
    case Syntax::Product: return product(expression);
    case Syntax::Power: return power(expression);
    case Syntax::Call: return call(expression);
    case Syntax::If: return choice(expression);
    case Syntax::SumOver:
    case Syntax::ProductOver: return reduction(expression);
    default:
        if (expression.kind != Syntax::List || expression.operands.size() > 1)
            failNotANumber(expression);
        return value(expression.operands.front()); // square brackets that only group
    }
}

Term Expander::residual(const Equation& equation)
{
    if (!equation.right)
        return value(equation.left);

    // The right side joins a sum on the left as its last term, which saves a node.
    const std::size_t first = m_pending.size();
    const bool isSum = equation.left.kind == Syntax::Sum;
    for (const Expression& operand : isSum ? std::span<const Expression>(equation.left.operands)
                                           : std::span(&equation.left, 1)) {
        const Term term = value(operand);
        m_pending.push_back(operand.join == TokenKind::Minus ? -term : term);
    }
    m_pending.push_back(-value(*equation.right));
    return combinePending(first, true, equation.span);
}

Term Expander::lookUp(const Expression& reference)
{
    Symbol& symbol = m_symbols[reference.name];
    symbol.isUsedAsInteger |= m_wantsInteger;
    if (symbol.isScalar() && reference.kind == Syntax::Name)
        return symbol.values().front();
    if (symbol.role == Role::Undeclared) {
        const std::optional<double> known = findConstant(m_document.names[reference.name]);
        if (!known || reference.kind != Syntax::Name)
            m_symbols.failUnknown(reference);
        return {*known};
    }
    const Subscripts wanted = subscripts(reference);
    const Term* found = symbol.find(wanted);
    if (!found)
        m_symbols.failMissing(reference, wanted);
    return *found;
}

Term Expander::sum(const Expression& chain)
{
    const std::size_t first = m_pending.size();
    for (const Expression& operand : chain.operands) {
        const Term term = value(operand);
        m_pending.push_back(operand.join == TokenKind::Minus ? -term : term);
    }
    return combinePending(first, true, chain.span);
}

/// Takes the terms from `first` on off the stack, and adds or multiplies them.
Term Expander::combinePending(std::size_t first, bool isSum, Span place)
{
    noteOrigin({place});
    const std::span<Term> terms = std::span(m_pending).subspan(first);
    Term result{1};
    if (isSum) {
        result = m_builder.sum(terms);
    } else if (!terms.empty()) {
        // In pairs, so that the n derivatives take n log n operations rather than n².
        for (std::size_t gap = 1; gap < terms.size(); gap *= 2) {
            for (std::size_t i = 0; i + gap < terms.size(); i += 2 * gap)
                terms[i] = m_builder.multiply(terms[i], terms[i + gap]);
        }
        result = terms.front();
    }
    m_pending.resize(first);
    return result;
}

Term Expander::product(const Expression& chain)
{
    Term result = value(chain.operands.front());
    for (const Expression& operand : chain.operands.subspan(1)) {
        const Term factor = value(operand);
        const bool divides = operand.join == TokenKind::Divide;
        noteOrigin({{chain.span.begin,
                     &operand == &chain.operands.back() ? chain.span.end : operand.span.end},
                    divides ? operand.span : Span{},
                    factor});
        result = divides ? m_builder.divide(result, factor) : m_builder.multiply(result, factor);
    }
    return result;
}

Term Expander::power(const Expression& expression)
{
    const Expression& base = expression.operands.front();
    const Expression& exponent = expression.operands.back();
    const Term a = value(base);
    const Term b = value(exponent);
    const bool blamesExponent = a.isConstant() && !b.isConstant();
    noteOrigin(
        {expression.span, blamesExponent ? exponent.span : base.span, blamesExponent ? b : a});
    return m_builder.power(a, b);
}

Term Expander::call(const Expression& expression)
{
    const Function& function = *expression.function;
    const Expression& first = expression.operands.front();
    if (function.form == Form::Sum || function.form == Form::Product) {
        if (m_symbols[first.name].role == Role::Undeclared)
            m_symbols.failUnknown(first);
        const std::span<const Term> elements = m_symbols[first.name].values();
        m_budget.spend(std::ssize(elements) * Budget::stepCost);
        m_pending.insert(m_pending.end(), elements.begin(), elements.end());
        return combinePending(m_pending.size() - elements.size(), function.form == Form::Sum,
                              expression.span);
    }
    if (function.operation == Operation::Power)
        return power(expression);

    Term result = value(first);
    if (function.form == Form::Unary) {
        noteOrigin({expression.span, first.span, result});
        return m_builder.call(function, result);
    }
    for (const Expression& operand : expression.operands.subspan(1)) {
        const Term next = value(operand);
        noteOrigin({expression.span, operand.span, next});
        result = m_builder.apply(function.operation, result, next);
    }
    return result;
}

Term Expander::choice(const Expression& expression)
{
    const Term holds = condition(expression.operands[0]);
    if (holds.isConstant())
        return value(expression.operands[holds.isZero() ? 2 : 1]);
    const Term ifTrue = value(expression.operands[1]);
    const Term ifFalse = value(expression.operands[2]);
    noteOrigin({expression.span});
    return m_builder.select(holds, ifTrue, ifFalse);
}

Term Expander::reduction(const Expression& expression)
{
    const std::size_t first = m_pending.size();
    iterate(expression.operands.front().operands,
            [&] { m_pending.push_back(value(expression.operands.back())); });
    return combinePending(first, expression.kind == Syntax::SumOver, expression.span);
}

Term Expander::condition(const Expression& expression)
{
    m_budget.spend(Budget::stepCost);
    const bool wantedInteger = std::exchange(m_wantsInteger, false);
    Term holds;
    switch (expression.kind) {
    case Syntax::Comparison: holds = comparison(expression); break;
    case Syntax::Logic: holds = logic(expression); break;
    case Syntax::Not: holds = negate(condition(expression.operands.front())); break;
    default:
        failAt(expression.span, "is not a condition. Compare it with something, as in 'x > 0'.");
    }
    m_wantsInteger = wantedInteger;
    return holds;
}

Term Expander::comparison(const Expression& chain)
{
    Term holds{1};
    Term left = value(chain.operands.front());
    for (const Expression& operand : chain.operands.subspan(1)) {
        const Term right = value(operand);
        noteOrigin({chain.span});
        Term link;
        switch (operand.join) {
        case TokenKind::Less: link = m_builder.apply(Operation::Less, left, right); break;
        case TokenKind::Greater: link = m_builder.apply(Operation::Less, right, left); break;
        case TokenKind::LessEqual: link = m_builder.apply(Operation::LessEqual, left, right); break;
        case TokenKind::GreaterEqual:
            link = m_builder.apply(Operation::LessEqual, right, left);
            break;
        case TokenKind::Equal: link = m_builder.apply(Operation::Equal, left, right); break;
        default: link = negate(m_builder.apply(Operation::Equal, left, right));
        }
        holds = m_builder.select(holds, link, {0});
        left = right;
    }
    return holds;
}

/// It stops at an operand that decides the matter, so `i > 1 and c[i-1] > 0` is safe.
Term Expander::logic(const Expression& chain)
{
    const bool isAnd = chain.operands.back().join == TokenKind::And;
    const Term decided{isAnd ? 0.0 : 1.0};
    Term holds = condition(chain.operands.front());
    for (const Expression& operand : chain.operands.subspan(1)) {
        if (holds == decided)
            break;
        const Term next = condition(operand);
        holds =
            isAnd ? m_builder.select(holds, next, decided) : m_builder.select(holds, decided, next);
    }
    return holds;
}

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
        index.bind(i);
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
    return requireConstant(value(expression), expression.span);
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

/// The last origin is reused if no node was made from it, as in arithmetic on indices.
void Expander::noteOrigin(const Origin& origin)
{
    const int nodes = m_builder.graph().size();
    if (std::exchange(m_nodesAtLastOrigin, nodes) == nodes)
        m_origins.back() = origin;
    else
        m_origins.push_back(origin);
    m_builder.setOrigin(static_cast<OriginId>(m_origins.size()) - 1);
}

void Expander::failNotANumber(const Expression& expression) const
{
    if (expression.kind == Syntax::List) {
        refuseDecimalComma(m_document.text, expression.operands.front().span.end);
        failAt(
            expression.span,
            "is a list, but here one value is needed. A list of equations stands alone, with no name or '=' before it.");
    }
    if (expression.kind == Syntax::Range)
        failAt(expression.span,
               "is a range, but here one value is needed. Use 'for i in 1..n' or a sum.");
    failAt(expression.span, "is a condition, not a number. Use it as in if(x < 0, 1, 0).");
}

void Expander::failAt(Span place, std::string_view complaint) const
{
    throw Fault(place, inQuotes(place.in(m_document.text)).append(" ").append(complaint));
}

} // namespace nms::formula

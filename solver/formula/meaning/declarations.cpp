#include "solver/formula/meaning/declarations.h"

#include "solver/formula/meaning/implicit_variables.h"
#include "solver/text/numbers.h"
#include "solver/text/suggestion.h"

#include <algorithm>
#include <ranges>

namespace nms::formula {
namespace {

bool isScalarParameter(const Declaration& declaration)
{
    return declaration.role == Role::Parameter && declaration.target.kind == Syntax::Name
           && declaration.value->kind != Syntax::List;
}

/// The rows of [1, 2; 3, 4] or of [[1, 2], [3, 4]].
std::vector<std::span<const Expression>> rowsOf(const Expression& list)
{
    std::vector<std::span<const Expression>> rows;
    for (const Expression& entry : list.operands) {
        if (list.operands.front().kind == Syntax::List && entry.kind == Syntax::List)
            rows.emplace_back(entry.operands);
        else if (rows.empty() || entry.join == TokenKind::Semicolon
                 || list.operands.front().kind == Syntax::List)
            rows.emplace_back(&entry, 1);
        else
            rows.back() = {rows.back().data(), rows.back().size() + 1};
    }
    return rows;
}

class Declarer {
public:
    Declarer(Reading& reading, const ParameterValues& overrides)
        : m_reading(reading), m_expander(reading.expander), m_overrides(overrides)
    {
    }

    void declareFunctions()
    {
        for (const Definition& definition : m_reading.document.definitions) {
            Symbol& symbol = m_reading.symbols[definition.head.name];
            symbol.role = Role::Function;
            symbol.declaration = definition.head.span;
            symbol.definition = &definition;
        }
    }

    void declareImplicitVariables()
    {
        for (const auto& [use, subscripts] : findImplicitVariables(m_reading.document)) {
            Symbol& symbol = m_reading.symbols[use->name];
            if (symbol.role == Role::Variable && symbol.rank() != subscripts.count) {
                throw Fault(use->span, inQuotes(m_reading.document.names[use->name])
                                           + " is used with different numbers of indices. Give it "
                                             "the same number everywhere, or use two names.");
            }
            symbol.role = Role::Variable;
            symbol.declaration = use->span;
            addVariable(*use, subscripts);
        }
    }

    void declare(const Declaration& declaration)
    {
        const Expression& target = declaration.target;
        m_reading.budget.workOn(target.span);

        // Several statements may each give a part of an array.
        Symbol& symbol = m_reading.symbols[target.name];
        if (symbol.role == Role::Undeclared) {
            symbol.role = declaration.role;
            symbol.declaration = target.span;
        } else if (symbol.role != declaration.role || target.kind == Syntax::Name) {
            m_reading.symbols.failTaken(target.name, target.span);
        }
        if (declaration.loop && target.kind == Syntax::Name)
            throw Fault(target.span, "With 'for', the name needs an index, as in a[i].");
        if (declaration.role == Role::Parameter && declaration.lower
            && !isScalarParameter(declaration))
            throw Fault(declaration.lower->span,
                        "Only a single parameter can have a range, not an array.");

        if (declaration.role == Role::Variable)
            m_expander.repeat(declaration.loop, [&] { declareVariables(declaration); });
        else if (isScalarParameter(declaration))
            declareParameter(declaration);
        else if (target.kind == Syntax::Name && declaration.value->kind == Syntax::List)
            defineByList(declaration);
        else if (declaration.value->kind == Syntax::List && declaration.value->operands.size() > 1)
            m_expander.repeat(declaration.loop, [&] { defineElementsByList(declaration); });
        else
            m_expander.repeat(declaration.loop, [&] { defineElements(declaration); });
    }

private:
    void insert(const Expression& target, const Subscripts& subscripts, Term value)
    {
        m_reading.budget.spend(Budget::entryCost);
        Symbol& symbol = m_reading.symbols[target.name];
        if (!symbol.values().empty() && symbol.rank() != subscripts.count)
            m_reading.symbols.failMissing(target, subscripts);
        if (!symbol.insert(subscripts, value)) {
            throw Fault(target.span,
                        inQuotes(m_reading.document.names[target.name] + subscripts.text())
                            + " is defined twice. Keep one definition.");
        }
    }

    Term valueFor(Role role, const Expression& expression)
    {
        return role == Role::Let ? m_expander.value(expression)
                                 : m_expander.constantTerm(expression);
    }

    void declareParameter(const Declaration& declaration)
    {
        const Term written = m_expander.constantTerm(*declaration.value);
        Parameter parameter{.name = m_reading.document.names[declaration.target.name],
                            .writtenValue = written.coefficient,
                            .caption = declaration.caption};
        const auto given = m_overrides.find(parameter.name);
        parameter.value = given == m_overrides.end() ? parameter.writtenValue : given->second;
        if (declaration.lower) {
            parameter.range = {m_expander.finiteConstant(*declaration.lower),
                               m_expander.finiteConstant(*declaration.upper)};
            if (parameter.range->from >= parameter.range->to) {
                throw Fault({declaration.lower->span.begin, declaration.upper->span.end},
                            "A range goes from the smaller number to the larger, as in 0..10.");
            }
        }
        insert(declaration.target, {},
               parameter.value == parameter.writtenValue ? written : Term{parameter.value});
        m_reading.parameters.push_back(std::move(parameter));
    }

    /// A single row or column is a vector.
    void defineByList(const Declaration& declaration)
    {
        const auto rows = rowsOf(*declaration.value);
        const std::size_t width = rows.front().size();
        const bool isMatrix = rows.size() > 1 && width > 1;
        int row = 0;
        for (const std::span<const Expression> entries : rows) {
            ++row;
            if (entries.size() != width) {
                throw Fault({entries.front().span.begin, entries.back().span.end},
                            "This row has " + countText(std::ssize(entries), "entry", "entries")
                                + ", but the first has " + std::to_string(width) + ".");
            }
            int column = 0;
            for (const Expression& entry : entries) {
                ++column;
                insert(declaration.target,
                       isMatrix ? Subscripts{2, {row, column}} : Subscripts{1, {row + column - 1}},
                       valueFor(declaration.role, entry));
            }
        }
    }

    /// c[0..2] = [5, 3, 8] gives the elements their values row by row.
    void defineElementsByList(const Declaration& declaration)
    {
        std::vector<const Expression*> entries;
        for (const std::span<const Expression> row : rowsOf(*declaration.value)) {
            for (const Expression& entry : row)
                entries.push_back(&entry);
        }
        std::size_t count = 0;
        m_expander.forEachElement(declaration.target, [&](const Subscripts& subscripts) {
            if (count < entries.size())
                insert(declaration.target, subscripts, valueFor(declaration.role, *entries[count]));
            ++count;
        });
        if (count != entries.size()) {
            throw Fault(declaration.value->span,
                        "This gives " + countText(std::ssize(entries), "value") + " for "
                            + countText(static_cast<std::int64_t>(count), "element")
                            + ". Give one for each.");
        }
    }

    void defineElements(const Declaration& declaration)
    {
        m_expander.forEachElement(declaration.target, [&](const Subscripts& subscripts) {
            insert(declaration.target, subscripts, valueFor(declaration.role, *declaration.value));
        });
    }

    /// A bound is one number for all the elements, or an array with one for each.
    void declareVariables(const Declaration& declaration)
    {
        const std::size_t first = m_reading.unknowns.size();
        m_expander.forEachElement(declaration.target, [&](const Subscripts& subscripts) {
            addVariable(declaration.target, subscripts);
        });
        const std::span<Unknown> added = std::span(m_reading.unknowns).subspan(first);
        const auto setBounds = [&](const std::optional<Expression>& bound, double Bounds::* side) {
            if (!bound)
                return;
            const std::vector<double> numbers = m_reading.oneForEach(*bound, added.size());
            for (std::size_t i = 0; i < added.size(); ++i)
                added[i].bounds.*side = numbers[i];
        };
        for (Unknown& unknown : added)
            unknown.statement = &declaration;
        setBounds(declaration.lower, &Bounds::lower);
        setBounds(declaration.upper, &Bounds::upper);
        for (std::size_t i = first; i < m_reading.unknowns.size(); ++i)
            m_reading.requireRoom(static_cast<int>(i), m_reading.unknowns[i].bounds,
                                  declaration.target.span);
    }

    void addVariable(const Expression& target, const Subscripts& subscripts)
    {
        const auto number = static_cast<int>(m_reading.unknowns.size());
        if (number == limits::unknowns)
            throw Fault(target.span, "There are more than " + grouped(limits::unknowns)
                                         + " unknowns, which is the limit.");
        insert(target, subscripts, m_reading.builder.variable(number));
        m_reading.unknowns.push_back({target.name, subscripts, target.span});
    }

    Reading& m_reading;
    Expander& m_expander;
    const ParameterValues& m_overrides;
};

std::string adviceOnParameter(const std::string& typed, const std::vector<std::string>& names)
{
    if (names.empty())
        return " It has none.";
    if (std::string suggestion = didYouMean(typed, names); !suggestion.empty())
        return suggestion;
    constexpr std::size_t mostNamed = 10;
    std::string list;
    for (const std::string& name : names | std::views::take(mostNamed))
        list += (list.empty() ? "" : ", ") + inQuotes(name);
    return " It has " + list + (names.size() > mostNamed ? " and more." : ".");
}

void checkOverrides(const Document& document, const ParameterValues& overrides)
{
    std::vector<std::string> names;
    for (const Declaration& declaration : document.declarations) {
        if (isScalarParameter(declaration))
            names.push_back(document.names[declaration.target.name]);
    }
    for (const auto& [name, value] : overrides) {
        if (std::ranges::count(names, name) == 0) {
            throw InputError("The problem has no parameter " + inQuotes(name) + "."
                             + adviceOnParameter(name, names));
        }
        if (std::isnan(value))
            throw InputError("The parameter " + inQuotes(name) + " must be a number.");
    }
}

void markNamesAsInteger(const Expression& expression, SymbolTable& symbols)
{
    if (expression.kind == Syntax::Name || expression.kind == Syntax::Element)
        symbols[expression.name].isUsedAsInteger = true;
    for (const Expression& operand : expression.operands)
        markNamesAsInteger(operand, symbols);
}

} // namespace

void declareNames(Reading& reading, const ParameterValues& overrides)
{
    checkOverrides(reading.document, overrides);
    Declarer declarer(reading, overrides);
    declarer.declareFunctions();
    if (!reading.hasVarStatement())
        declarer.declareImplicitVariables();
    for (const Declaration& declaration : reading.document.declarations)
        declarer.declare(declaration);
}

void markIntegerParameters(Reading& reading)
{
    // Backwards, so that n is marked when an array's size is m and m = 2n.
    auto parameter = reading.parameters.rbegin();
    for (auto next = reading.document.declarations.rbegin();
         next != reading.document.declarations.rend(); ++next) {
        const bool isInteger = reading.symbols[next->target.name].isUsedAsInteger;
        if (isInteger && next->value)
            markNamesAsInteger(*next->value, reading.symbols);
        if (isScalarParameter(*next)) {
            parameter->isInteger =
                isInteger && parameter->writtenValue == std::round(parameter->writtenValue);
            ++parameter;
        }
    }
}

} // namespace nms::formula

#pragma once

#include "solver/formula/meaning/symbols.h"

#include <functional>

namespace nms::formula {

/// The part of the text that some nodes came from, and the operand that decides whether it is
/// defined, if there is one.
struct Origin {
    Span whole;
    Span operand;
    Term operandValue;
};

/// Turns expressions into terms of the graph: it looks up names, writes out sums and decides the
/// conditions that do not depend on a variable.
class Expander {
public:
    Expander(const Document& document, SymbolTable& symbols, GraphBuilder& builder, Budget& budget)
        : m_document(document), m_symbols(symbols), m_builder(builder), m_budget(budget)
    {
    }

    Term value(const Expression& expression);

    /// The left side less the right.
    Term residual(const Equation& equation);

    /// A value that no variable enters. It may be infinite.
    double constant(const Expression& expression);
    Term constantTerm(const Expression& expression); ///< with its uncertainty
    double finiteConstant(const Expression& expression);
    int integer(const Expression& expression);

    /// The entries of a list or of a whole array; or else the one value.
    std::vector<double> constants(const Expression& expression);

    Subscripts subscripts(const Expression& reference);

    /// Calls `body` for each value of the loop's indices, or once if there is no loop.
    void repeat(const OptionalLoop& loop, const std::function<void()>& body);

    /// Calls `body` with each set of subscripts of a reference such as d[1..3, j], row by row.
    void forEachElement(const Expression& reference,
                        const std::function<void(const Subscripts&)>& body);

    LargeVector<Origin> releaseOrigins() { return std::move(m_origins); }

private:
    Term lookUp(const Expression& reference);
    Term sum(const Expression& chain);
    Term product(const Expression& chain);
    Term power(const Expression& expression);
    Term call(const Expression& expression);
    Term apply(const Expression& call);
    Term choice(const Expression& expression);
    Term reduction(const Expression& expression);
    Term condition(const Expression& expression);
    Term comparison(const Expression& chain);
    Term logic(const Expression& chain);
    Term negate(Term condition) { return m_builder.select(condition, {0}, {1}); }
    Term combinePending(std::size_t first, bool isSum, Span place);
    void iterate(std::span<const Expression> clauses, const std::function<void()>& body);
    void noteOrigin(const Origin& origin);
    double requireConstant(Term term, Span place) const;
    void checkCall(const Expression& call, const Definition& definition) const;
    [[noreturn]] void failNotANumber(const Expression& expression) const;
    [[noreturn]] void failAt(Span place, std::string_view complaint) const;

    const Document& m_document;
    SymbolTable& m_symbols;
    GraphBuilder& m_builder;
    Budget& m_budget;
    LargeVector<Term> m_pending; ///< a stack of the terms of unfinished sums
    LargeVector<Origin> m_origins;
    int m_callDepth = 0; ///< the nesting of all the calls of own functions that are open
    int m_nodesAtLastOrigin = -1;
    bool m_wantsInteger = false;
};

} // namespace nms::formula

#include "solver/roots/narrowing/circuit.h"

#include "solver/formula/graph/functions.h"
#include "solver/formula/graph/interval_evaluator.h"

#include <map>
#include <ranges>

namespace nms::roots {
namespace {

using formula::Node;
using formula::Operation;
using formula::Term;

constexpr int highestWholePower = 1 << 20;

/// Collecting terms copies them, which must not take quadratic time.
constexpr std::size_t mostCopiedSummands = 64;

/// f(x) = outer(x) / under(x), or outer(1/x) if there is no `under`. An empty `outer` is 1.
struct QuotientForm {
    std::string_view name;
    std::string_view outer;
    std::string_view under;
};

constexpr auto quotientForms = std::to_array<QuotientForm>({{"tan", "sin", "cos"},
                                                            {"cot", "cos", "sin"},
                                                            {"sec", "", "cos"},
                                                            {"csc", "", "sin"},
                                                            {"coth", "", "tanh"},
                                                            {"csch", "", "sinh"},
                                                            {"asec", "acos"},
                                                            {"acsc", "asin"},
                                                            {"acoth", "atanh"},
                                                            {"asech", "acosh"},
                                                            {"acsch", "asinh"}});

using NamedKind = std::pair<std::string_view, GateKind>;
constexpr auto kindsOfFunctions = std::to_array<NamedKind>({{"exp", GateKind::Exp},
                                                            {"log", GateKind::Log},
                                                            {"sqrt", GateKind::Sqrt},
                                                            {"sin", GateKind::Sin},
                                                            {"cos", GateKind::Cos},
                                                            {"abs", GateKind::Abs},
                                                            {"sign", GateKind::Stairs},
                                                            {"floor", GateKind::Stairs},
                                                            {"ceil", GateKind::Stairs}});

/// A constant such as the inf of min(x, inf) must not make F count as undefined.
Interval constantOrAny(const Term& term)
{
    const Interval value = formula::coefficientInterval(term);
    return value.isKnown() ? value : Interval::wholeLine();
}

class Rewriter {
public:
    Rewriter(const formula::Graph& graph, std::span<const Term> outputs)
        : m_graph(graph),
          m_gates(outputs.size(), {.kind = GateKind::Variable}),
          m_gateOf(graph.size()),
          m_users(graph.size())
    {
        const std::vector<bool> isNeeded = graph.neededFor(outputs);
        auto needed = std::views::iota(0, graph.size())
                      | std::views::filter([&](int id) { return isNeeded[id]; });
        for (const int id : needed)
            graph.forEachOperand(graph.nodes[id], [&](int operand) { ++m_users[operand]; });
        for (const int id : needed)
            m_gateOf[id] = rewrite(graph.nodes[id]);
    }

    int addRow(Term output) { return append(collected(std::span(&output, 1))); }
    std::vector<Gate> release() { return std::move(m_gates); }

private:
    int rewrite(const Node& node)
    {
        using enum Operation;
        if (node.operation == Variable)
            return node.operands[0];
        if (node.operation == Constant || node.operation == Sum)
            return append(collected(m_graph.terms(node)));
        const int a = m_gateOf[node.operands[0]];
        const int b = m_gateOf[node.operands[1]];
        const auto binary = [&](GateKind kind) {
            return shared({.kind = kind, .operands = {a, b}, .operation = node.operation});
        };
        switch (node.operation) {
        case Call: return call(formula::functions()[node.function].name, a);
        case Multiply: return product(a, b);
        case Divide: return quotient(a, b);
        case Power: return power(a, b);
        case Modulo:
            return append(
                sumOf({}, {{{1, 1}, a}, {{-1, -1}, product(b, call("floor", quotient(a, b)))}}));
        case Atan2: return binary(GateKind::Atan2);
        case Min: return binary(GateKind::Min);
        case Max: return binary(GateKind::Max);
        case Select:
            return append(
                {.kind = GateKind::Select, .operands = {a, b, m_gateOf[node.operands[2]]}});
        default: return binary(GateKind::Comparison);
        }
    }

    Gate collected(std::span<const Term> terms)
    {
        Interval constant;
        std::vector<Summand> summands;
        for (const Term& term : terms) {
            const Interval factor = constantOrAny(term);
            const Gate& inner = m_gates[m_gateOf[term.node]];
            const std::size_t most = m_users[term.node] > 1 ? 1 : mostCopiedSummands;
            if (term.isConstant()) {
                constant = constant + factor;
            } else if (inner.kind == GateKind::Sum && inner.summands.size() <= most) {
                constant = constant + factor * inner.constant;
                for (const auto& [coefficient, gate] : inner.summands)
                    summands.push_back({factor * coefficient, gate});
            } else {
                summands.push_back({factor, m_gateOf[term.node]});
            }
        }
        return sumOf(constant, withPolynomials(sumOf({}, summands).summands));
    }

    /// A summand whose coefficient comes to 0 stays, since it may be undefined.
    static Gate sumOf(Interval constant, std::vector<Summand> summands)
    {
        std::ranges::stable_sort(summands, {}, &Summand::gate);
        Gate sum{.constant = constant};
        for (const Summand& summand : summands) {
            if (sum.operands.empty() || sum.operands.back() != summand.gate) {
                sum.operands.push_back(summand.gate);
                sum.summands.push_back({{}, summand.gate});
            }
            sum.summands.back().coefficient = sum.summands.back().coefficient + summand.coefficient;
        }
        return sum;
    }

    /// Powers of one base are also taken in Horner's form. Only that sees the sign of x³ − x² far
    /// out, where the terms give ∞ − ∞.
    std::vector<Summand> withPolynomials(const std::vector<Summand>& summands)
    {
        std::map<int, std::vector<Summand>> byBase;
        for (const Summand& summand : summands)
            byBase[asPower(summand.gate).first].push_back(summand);
        std::vector<Summand> result;
        for (auto& [base, powers] : byBase) {
            if (powers.size() == 1) {
                result.push_back(powers.front());
                continue;
            }
            const auto degreeOf = [&](const Summand& term) { return asPower(term.gate).second; };
            std::ranges::sort(powers, std::greater(), degreeOf);
            Summand nested{powers.front().coefficient, -1};
            for (std::size_t k = 1; k < powers.size(); ++k) {
                const int step = wholePower(base, degreeOf(powers[k - 1]) - degreeOf(powers[k]));
                nested.gate = k == 1 ? step : product(nested.gate, step);
                nested = {{1, 1}, append(sumOf(powers[k].coefficient, {nested}))};
            }
            const int horner = product(nested.gate, powers.back().gate);
            const int plain = append(sumOf({}, powers));
            result.push_back(
                {{1, 1}, append({.kind = GateKind::Both, .operands = {plain, horner}})});
        }
        return result;
    }

    /// The base and the exponent.
    std::pair<int, int> asPower(int gate) const
    {
        if (m_gates[gate].kind == GateKind::WholePower)
            return {m_gates[gate].operands[0], m_gates[gate].exponent};
        return {gate, 1};
    }

    int wholePower(int base, int exponent)
    {
        if (exponent == 1)
            return base;
        return shared({.kind = GateKind::WholePower, .operands = {base}, .exponent = exponent});
    }

    int product(int a, int b)
    {
        const auto [base, exponent] = asPower(a);
        const auto [otherBase, otherExponent] = asPower(b);
        if (base == otherBase && exponent + otherExponent <= highestWholePower)
            return wholePower(base, exponent + otherExponent);
        return shared({.kind = GateKind::Product, .operands = {std::min(a, b), std::max(a, b)}});
    }

    int quotient(int a, int b) { return shared({.kind = GateKind::Quotient, .operands = {a, b}}); }
    int reciprocal(int a) { return quotient(append({.constant = {1, 1}}), a); }

    int power(int base, int exponent)
    {
        const Gate& given = m_gates[exponent];
        const double p = given.constant.lower;
        if (given.kind != GateKind::Sum || !given.summands.empty() || !given.constant.isPoint()
            || p != std::floor(p) || p == 0 || std::abs(p) > highestWholePower)
            return shared({.kind = GateKind::Power, .operands = {base, exponent}});
        const int positive = wholePower(base, static_cast<int>(std::abs(p)));
        return p > 0 ? positive : reciprocal(positive);
    }

    int call(std::string_view name, int x)
    {
        if (const auto* form = std::ranges::find(quotientForms, name, &QuotientForm::name);
            form != quotientForms.end()) {
            if (form->under.empty())
                return call(form->outer, reciprocal(x));
            const int under = call(form->under, x);
            return form->outer.empty() ? reciprocal(under) : quotient(call(form->outer, x), under);
        }
        const auto* named = std::ranges::find(kindsOfFunctions, name, &NamedKind::first);
        const auto place = formula::findFunction(name) - formula::functions().data();
        return shared({.kind = named == kindsOfFunctions.end() ? GateKind::Call : named->second,
                       .operands = {x},
                       .function = &formula::intervalFunction(static_cast<int>(place))});
    }

    int append(Gate gate)
    {
        m_gates.push_back(std::move(gate));
        return static_cast<int>(m_gates.size()) - 1;
    }

    int shared(Gate gate)
    {
        const Key key{gate.kind, gate.operands, gate.exponent, gate.operation, gate.function};
        const auto [place, isNew] = m_known.try_emplace(key, static_cast<int>(m_gates.size()));
        return isNew ? append(std::move(gate)) : place->second;
    }

    using Key =
        std::tuple<GateKind, std::vector<int>, int, Operation, const formula::IntervalFunction*>;

    const formula::Graph& m_graph;
    std::vector<Gate> m_gates;
    std::vector<int> m_gateOf; ///< for each node
    std::vector<int> m_users;
    std::map<Key, int> m_known;
};

} // namespace

Circuit::Circuit(const formula::Graph& graph, std::span<const Term> outputs)
{
    Rewriter rewriter(graph, outputs);
    for (const Term& output : outputs)
        rows.push_back(rewriter.addRow(output));
    std::vector<Gate> all = rewriter.release();

    std::vector<bool> isUsed(all.size());
    for (const int row : rows)
        isUsed[row] = all[row].isEssential = true;
    for (int id = static_cast<int>(all.size()) - 1; id >= 0; --id) {
        const Gate& gate = all[id];
        for (std::size_t k = 0; isUsed[id] && k < gate.operands.size(); ++k) {
            isUsed[gate.operands[k]] = true;
            if (gate.isEssential && (gate.kind != GateKind::Select || k == 0))
                all[gate.operands[k]].isEssential = true;
        }
    }

    std::vector<int> newPlace(all.size());
    for (int id = 0; id < std::ssize(all); ++id) {
        if (!isUsed[id] && id >= size())
            continue;
        newPlace[id] = static_cast<int>(gates.size());
        Gate& gate = gates.emplace_back(std::move(all[id]));
        for (int& operand : gate.operands)
            operand = newPlace[operand];
        for (Summand& summand : gate.summands)
            summand.gate = newPlace[summand.gate];
    }
    for (int& row : rows)
        row = newPlace[row];
}

} // namespace nms::roots

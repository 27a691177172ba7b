#pragma once

#include <bit>
#include <cmath>
#include <compare>
#include <cstdint>
#include <limits>

namespace nms::formula {

/// A node's place in its graph. Operands come before the nodes that use them.
using NodeId = int;

/// The node whose value is 1.
inline constexpr NodeId unitNode = 0;

/// How far a computed constant may be from the exact one. It keeps the upper half of a double,
/// rounded up, and so fits into the room that a Term has to spare.
class Uncertainty {
public:
    Uncertainty() = default;
    explicit Uncertainty(double bound)
    {
        const auto bits = std::bit_cast<std::uint64_t>(
            std::isnan(bound) ? std::numeric_limits<double>::infinity() : std::abs(bound));
        m_upperBits = static_cast<std::uint32_t>((bits + 0xFFFF'FFFFU) >> 32U);
    }

    double bound() const { return std::bit_cast<double>(std::uint64_t{m_upperBits} << 32U); }
    explicit operator bool() const { return m_upperBits != 0; }
    auto operator<=>(const Uncertainty&) const = default;

private:
    std::uint32_t m_upperBits = 0;
};

/// A multiple of a node: the value of any formula. Constants and constant factors need no node of
/// their own this way, and cost nothing once the term is a part of a sum.
struct Term {
    double coefficient = 0;
    NodeId node = unitNode;
    Uncertainty uncertainty; ///< none if the coefficient is as written, or was computed exactly

    bool isConstant() const { return node == unitNode; }
    bool isZero() const { return isConstant() && coefficient == 0; }
    bool isExactlyZero() const { return isZero() && !uncertainty; }
    Term operator-() const { return {isZero() ? 0 : -coefficient, node, uncertainty}; }

    /// The same coefficient for another node.
    Term of(NodeId other) const { return {coefficient, other, uncertainty}; }

    /// The uncertainty if computing the coefficient has cost it a digit or more, and otherwise 0.
    double loss() const
    {
        constexpr double digit = 16 * std::numeric_limits<double>::epsilon();
        return uncertainty.bound() > digit * std::abs(coefficient) ? uncertainty.bound() : 0;
    }

    bool operator==(const Term& other) const
    {
        return coefficient == other.coefficient && node == other.node;
    }
};

} // namespace nms::formula

#pragma once

#include "solver/formula/graph/graph.h"

namespace nms::formula {

/// A graph flattened for evaluation. Each node has a slot in an array of doubles: first the
/// variables, then the constants, then the results in the order they are computed. Nodes of one
/// kind that do not depend on each other form a batch, which runs as a tight loop.
class Tape {
public:
    /// Where a running program reads next.
    struct Cursor {
        const int* operand;
        const double* coefficient;

        double term(const double* slots, std::size_t place) const
        {
            return coefficient[place] * slots[operand[place]];
        }
    };

    /// Computes one batch into [result, end), which is not empty. Its arguments fit in registers.
    using Kernel = Cursor (*)(Cursor at, const double* slots, double* result, const double* end,
                              int detail);

    Tape(const Graph& graph, int variableCount, std::span<const Term> values,
         std::span<const Term> derivatives);

    /// Scratch space for one thread.
    std::vector<double> makeSlots() const;

    void computeValues(std::span<const double> x, std::span<double> slots,
                       std::span<double> F) const
    {
        for (std::size_t j = 0; j < x.size(); ++j)
            slots[j] = x[j];
        run(m_values, slots.data(), F);
    }

    /// The slots must be as computeValues() left them.
    void computeDerivatives(std::span<double> slots, std::span<double> entries) const
    {
        run(m_derivatives, slots.data(), entries);
    }

    /// Whether a constant of the values has a Term::loss().
    bool hasLosses() const { return !m_values.losses.empty() || !m_constantLosses.empty(); }

    enum class Losses { Counted, Ignored };

    /// Bounds the rounding error of each value. The slots must be as computeValues() left them, and
    /// `slotErrors` is scratch space.
    void boundRoundingErrors(std::span<const double> slots, std::vector<double>& slotErrors,
                             std::span<double> errors, Losses losses = Losses::Counted) const;

    /// Only the nodes that the values or derivatives need have a slot.
    bool hasSlot(NodeId node) const { return m_slotOf[node] >= 0; }
    int slotOf(NodeId node) const { return m_slotOf[node]; }

private:
    struct Batch {
        Kernel kernel = nullptr;
        Operation operation = Operation::Sum;
        int detail = 0; ///< a Sum's number of terms, a Call's function, or else the operation
        int count = 0;
    };

    /// Batches read `operands` and `coefficients` in order, and write consecutive slots.
    struct Program {
        int firstSlot = 0;
        LargeVector<Batch> batches;
        LargeVector<int> operands;
        LargeVector<double> coefficients;
        std::vector<double> losses; ///< of each coefficient; empty if none has one
    };

    Program compile(const Graph& graph, const std::vector<bool>& isNeeded,
                    std::span<const Term> outputs);
    static void run(const Program& program, double* slots, std::span<double> outputs);

    int m_variableCount;
    int m_slotCount;
    LargeVector<int> m_slotOf;
    std::vector<double> m_constants;
    std::vector<std::pair<int, double>> m_constantLosses; ///< with their slots
    Program m_values;
    Program m_derivatives;
};

} // namespace nms::formula

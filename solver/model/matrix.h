#pragma once

#include "solver/model/problem.h"
#include "solver/model/vectors.h"

#include <vector>

namespace nms {

/// A square matrix by rows. It refers to its pattern, which must outlive it.
class Matrix {
public:
    explicit Matrix(const SparsityPattern& pattern)
        : m_pattern(&pattern),
          m_size(static_cast<int>(pattern.rowStart.size()) - 1),
          m_entries(pattern.column.size())
    {
    }

    int size() const { return m_size; }
    const SparsityPattern& pattern() const { return *m_pattern; }
    bool isFull() const { return std::ssize(m_entries) == std::ptrdiff_t{m_size} * m_size; }
    Vector entries() { return m_entries; }
    ConstVector entries() const { return m_entries; }

    Vector row(int i)
    {
        const auto& start = m_pattern->rowStart;
        return entries().subspan(start[i], start[i + 1] - start[i]);
    }

    /// Calls visit(row, column, entry) for each entry of the pattern.
    template <typename Visit>
    void forEach(Visit visit) const
    {
        visitAll(*m_pattern, m_entries.data(), visit);
    }

    template <typename Visit>
    void forEach(Visit visit)
    {
        visitAll(*m_pattern, m_entries.data(), visit);
    }

    /// Calls visit(column, entry) for each entry of row i.
    template <typename Visit>
    void forEachInRow(int i, Visit visit) const
    {
        visitRow(*m_pattern, i, m_entries.data(), visit);
    }

    template <typename Visit>
    void forEachInRow(int i, Visit visit)
    {
        visitRow(*m_pattern, i, m_entries.data(), visit);
    }

    /// Becomes diag(rows)·A·diag(columns), for an A of the same pattern. False if not finite.
    bool assignScaled(const Matrix& A, ConstVector rows, ConstVector columns);

    /// Σⱼ |Aᵢⱼ xⱼ|: how far component i moves, to first order, when each xⱼ moves by its own size.
    double reach(int i, ConstVector x) const
    {
        double sum = 0;
        forEachInRow(i, [&](int j, double entry) { sum += std::abs(entry * x[j]); });
        return sum;
    }

    /// product = A v
    void multiply(ConstVector v, Vector product) const;

    /// product = Aᵀ v
    void multiplyTransposed(ConstVector v, Vector product) const
    {
        const auto n = std::ssize(v);
        if (n > 8 || !isFull()) {
            multiplyTransposedByRows(v, product);
            return;
        }
        for (int j = 0; j < n; ++j) { // a sum in a register is faster while columns are short
            double sum = 0;
            for (int i = 0; i < n; ++i)
                sum += m_entries[i * n + j] * v[i];
            product[j] = sum;
        }
    }

private:
    void multiplyTransposedByRows(ConstVector v, Vector product) const;

    template <typename Entry, typename Visit>
    static void visitAll(const SparsityPattern& pattern, Entry* entries, Visit& visit)
    {
        const int n = static_cast<int>(pattern.rowStart.size()) - 1;
        for (int i = 0, entry = 0; i < n; ++i) {
            for (const int end = pattern.rowStart[i + 1]; entry < end; ++entry)
                visit(i, pattern.column[entry], entries[entry]);
        }
    }

    template <typename Entry, typename Visit>
    static void visitRow(const SparsityPattern& pattern, int i, Entry* entries, Visit& visit)
    {
        const int* column = pattern.column.data();
        const std::ptrdiff_t end = pattern.rowStart[i + 1];
        for (std::ptrdiff_t entry = pattern.rowStart[i]; entry < end; ++entry)
            visit(column[entry], entries[entry]);
    }

    const SparsityPattern* m_pattern;
    int m_size;
    std::vector<double> m_entries;
};

} // namespace nms

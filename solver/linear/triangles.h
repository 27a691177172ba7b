#pragma once

#include "solver/linear/two_doubles.h"
#include "solver/model/matrix.h"

#include <array>
#include <vector>

// Basins and sweeps solve millions of tiny systems, where setting up a blocked decomposition costs
// more than the arithmetic. These loops allocate once and skip zeros.

namespace nms {

/// With any other Size, known to the compiler, the loops unroll.
inline constexpr int anySize = 0;

/// Up to this size, plain loops are faster than Eigen's.
inline constexpr int largestSmall = 48;

/// row −= factor · other
inline void subtractMultiple(double* row, double factor, const double* other, int count)
{
    for (int j = 0; j < count; ++j)
        row[j] -= factor * other[j];
}

/// A full matrix by rows, which Gauss's elimination turns into L and U in place.
template <int Size>
class Triangles {
public:
    int n() const { return Size == anySize ? m_size : Size; }
    double& at(std::ptrdiff_t i, std::ptrdiff_t j) { return m_entries[i * stride() + j]; }

    void load(const Matrix& J)
    {
        m_size = J.size();
        if constexpr (Size == anySize) {
            m_stride = m_size + m_size % 2;
            m_entries.resize(n() * stride());
            m_pivotRow.resize(n());
        }
        if (J.isFull() && n() == stride()) {
            std::copy_n(J.entries().begin(), n() * stride(), m_entries.begin());
        } else {
            std::ranges::fill(m_entries, 0);
            J.forEach([&](int i, int j, double entry) { at(i, j) = entry; });
        }
    }

    /// With partial pivoting. False if a pivot is zero.
    bool decompose()
    {
        const int size = n();
#pragma GCC unroll 4
        for (int k = 0; k < size; ++k) {
            if (!eliminate(k, largestInColumn(k, k)))
                return false;
        }
        return true;
    }

    /// The row, from `first` on, that has the largest entry of a column.
    int largestInColumn(int column, int first)
    {
        int best = first;
        double largest = std::abs(at(first, column));
        for (int i = first + 1; i < n(); ++i) {
            if (std::abs(at(i, column)) > largest) {
                largest = std::abs(at(i, column));
                best = i;
            }
        }
        return best;
    }

    /// Clears column k below the diagonal, with its pivot from the given row.
    bool eliminate(int k, int fromRow)
    {
        m_pivotRow[k] = fromRow;
        double* pivots = &at(k, 0);
        if (fromRow != k)
            std::swap_ranges(pivots, pivots + n(), &at(fromRow, 0));
        const double pivot = pivots[k];
        if (!(std::abs(pivot) > 0))
            return false;
        const std::ptrdiff_t width = stride();
        const double* const last = &at(n() - 1, 0);
        for (double* row = pivots; row != last;) {
            row += width;
            if (row[k] == 0)
                continue;
            const double factor = row[k] / pivot;
            if constexpr (Size == anySize) {
                // Column k may be in the last pair, and so it is set afterwards.
                std::ptrdiff_t j = width - 2;
                do {
                    storeTwo(row + j, loadTwo(row + j) - factor * loadTwo(pivots + j));
                } while ((j -= 2) >= k);
            } else {
                subtractMultiple(row + k + 1, factor, pivots + k + 1, Size - k - 1);
            }
            row[k] = factor;
        }
        return true;
    }

    void substitute(Vector b)
    {
        for (int i = 0; i < n(); ++i)
            std::swap(b[i], b[m_pivotRow[i]]);
        for (int i = 1; i < n(); ++i) {
            double sum = b[i];
            for (int j = 0; j < i; ++j)
                sum -= at(i, j) * b[j];
            b[i] = sum;
        }
        for (int i = n() - 1; i >= 0; --i) {
            double sum = b[i];
            for (int j = n() - 1; j > i; --j)
                sum -= at(i, j) * b[j];
            b[i] = sum / at(i, i);
        }
    }

    void substituteTransposed(Vector b)
    {
        for (int i = 0; i < n(); ++i) {
            b[i] /= at(i, i);
            subtractMultiple(b.data() + i + 1, b[i], &at(i, i) + 1, n() - i - 1);
        }
        for (int i = n() - 1; i > 0; --i)
            subtractMultiple(b.data(), b[i], &at(i, 0), i);
        for (int i = n() - 1; i >= 0; --i)
            std::swap(b[i], b[m_pivotRow[i]]);
    }

private:
    template <typename T, std::size_t Count>
    using Store = std::conditional_t<Size == anySize, std::vector<T>, std::array<T, Count>>;

    /// Rows of any size are padded to an even length.
    std::ptrdiff_t stride() const { return Size == anySize ? m_stride : Size; }

    int m_size = Size;
    std::ptrdiff_t m_stride = Size;
    Store<double, std::size_t{Size} * Size> m_entries{};
    Store<int, Size> m_pivotRow{}; ///< row k was exchanged with it before column k was eliminated
};

} // namespace nms

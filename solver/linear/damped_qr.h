#pragma once

#include "solver/linear/triangles.h"

#include <array>

namespace nms {

/// Householder's QR of [√λ; J], with the right side as one more column. The reflection for column k
/// touches only row k of the upper block, which becomes row k of R. No entry is ever squared or
/// multiplied by another of its size, so nothing overflows or underflows on the way.
template <int Size>
class DampedQr {
public:
    /// As LinearSolver::leastSquares().
    bool solve(const Matrix& J, ConstVector lambda, ConstVector H, Vector d)
    {
        m_size = J.size();
        m_columns.assign(static_cast<std::size_t>(n() + 1) * n(), 0);
        m_triangle.resize(m_columns.size());
        m_weights.resize(n());
        J.forEach([&](int i, int j, double entry) { column(j)[i] = entry; });
        assignScaled(column(n()), -1, H);

        for (int j = 0; j < n(); ++j) {
            reflect(j);
            const Vector v = column(j);
            const double top = std::sqrt(lambda[j]);
            const double length = norm(std::array{top, norm(v)});
            assignScaled(v, 1 / (top + length), v);
            triangle(j, j) = -length;
            m_weights[j] = 1 + top / length;
        }
        reflect(n());
        for (int i = n() - 1; i >= 0; --i) {
            double sum = triangle(i, n());
            for (int j = i + 1; j < n(); ++j)
                sum -= triangle(i, j) * d[j];
            d[i] = sum / triangle(i, i);
        }
        return allFinite(d);
    }

private:
    int n() const { return Size == anySize ? m_size : Size; }
    double& triangle(int i, int j) { return m_triangle[static_cast<std::size_t>(j) * n() + i]; }
    Vector column(int j)
    {
        return Vector(m_columns).subspan(static_cast<std::size_t>(j) * n(), n());
    }

    /// Applies the reflections of the columns before it to column j.
    void reflect(int j)
    {
        const Vector target = column(j);
        for (int k = 0; k < j; ++k) {
            const Vector v = column(k);
            const double along = m_weights[k] * dot(v, target);
            triangle(k, j) = -along;
            if (along == 0)
                continue;
            int i = 0;
            for (; i + 1 < n(); i += 2)
                storeTwo(&target[i], loadTwo(&target[i]) - along * loadTwo(&v[i]));
            if (i < n())
                target[i] -= along * v[i];
        }
    }

    int m_size = Size;
    std::vector<double> m_columns;
    std::vector<double> m_triangle;
    std::vector<double> m_weights; ///< w in each reflection I − w·vvᵀ
};

/// The same step by Eigen's blocked QR, for matrices larger than `largestSmall`.
class BlockedQr {
public:
    bool solve(const Matrix& J, ConstVector lambda, ConstVector H, Vector d);

private:
    std::vector<double> m_entries;
};

} // namespace nms

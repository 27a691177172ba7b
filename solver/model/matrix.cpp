#include "solver/model/matrix.h"

namespace nms {

void Matrix::multiply(ConstVector v, Vector product) const
{
    for (int i = 0; i < m_size; ++i) {
        double sum = 0;
        for (int entry = m_pattern->rowStart[i]; entry < m_pattern->rowStart[i + 1]; ++entry)
            sum += m_entries[entry] * v[m_pattern->column[entry]];
        product[i] = sum;
    }
}

bool Matrix::assignScaled(const Matrix& A, ConstVector rows, ConstVector columns)
{
    const double* from = A.m_entries.data();
    double sum = 0;
    for (int i = 0; i < m_size; ++i) {
        const double weight = rows[i];
        double ofRow = 0;
        forEachInRow(i,
                     [&](int j, double& entry) { ofRow += entry = *from++ * columns[j] * weight; });
        sum += ofRow;
    }
    return std::isfinite(sum) || allFinite(m_entries);
}

void Matrix::multiplyTransposedByRows(ConstVector v, Vector product) const
{
    std::ranges::fill(product, 0);
    forEach([&](int i, int j, double entry) { product[j] += entry * v[i]; });
}

} // namespace nms

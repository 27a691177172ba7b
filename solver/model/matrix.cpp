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

void Matrix::multiplyTransposedByRows(ConstVector v, Vector product) const
{
    std::ranges::fill(product, 0);
    forEach([&](int i, int j, double entry) { product[j] += entry * v[i]; });
}

} // namespace nms

#include "solver/model/matrix.h"

namespace nms {

void Matrix::multiply(ConstVector v, Vector product) const
{
    std::ranges::fill(product, 0);
    forEach([&](int i, int j, double entry) { product[i] += entry * v[j]; });
}

void Matrix::multiplyTransposed(ConstVector v, Vector product) const
{
    std::ranges::fill(product, 0);
    forEach([&](int i, int j, double entry) { product[j] += entry * v[i]; });
}

} // namespace nms

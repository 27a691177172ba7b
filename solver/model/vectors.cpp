#include "solver/model/vectors.h"

#include "solver/model/problem.h"

namespace nms {

double pNorm(ConstVector v, double p)
{
    if (!allFinite(v))
        return infinity;
    const double largest = maxNorm(v);
    if (largest == 0)
        return 0;
    double sum = 0;
    for (const double value : v)
        sum += std::pow(std::abs(value) / largest, p);
    return largest * std::pow(sum, 1 / p);
}

} // namespace nms

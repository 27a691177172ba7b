#include "solver/linear/backends.h"

namespace nms {
namespace {

double oneNorm(ConstVector v)
{
    double sum = 0;
    for (const double value : v)
        sum += std::abs(value);
    return std::isnan(sum) ? infinity : sum;
}

} // namespace

// Hager's estimate of ‖A⁻¹‖₁ with Higham's last probe. Eigen's rcond() does the same, but it
// allocates, and SparseLU has none.
double EstimatingSolver::inverseNorm()
{
    const Vector v = m_work;
    const auto n = static_cast<double>(v.size());
    std::ranges::fill(v, 1 / n);
    solve(v);
    double estimate = oneNorm(v);

    std::ptrdiff_t column = -1;
    for (int round = 0; round < 4 && estimate < infinity; ++round) {
        for (double& value : v)
            value = value < 0 ? -1 : 1;
        solveTransposed(v);
        const auto steepest =
            std::ranges::max_element(v, {}, [](double value) { return std::abs(value); });
        if (steepest - v.begin() == column)
            break;
        column = steepest - v.begin();
        std::ranges::fill(v, 0);
        v[column] = 1;
        solve(v);
        const double columnNorm = oneNorm(v);
        if (columnNorm <= estimate)
            break;
        estimate = columnNorm;
    }

    for (std::size_t i = 0; i < v.size(); ++i)
        v[i] = (i % 2 == 0 ? 1 : -1) * (1 + static_cast<double>(i) / n);
    solve(v);
    return std::max(estimate, 2 * oneNorm(v) / (3 * n));
}

double EstimatingSolver::condition()
{
    return matrixNorm() * inverseNorm();
}

Storage storageFor(const SparsityPattern& pattern)
{
    const auto n = std::ssize(pattern.rowStart) - 1;
    if (n <= 48)
        return Storage::Small;
    return n > 100 && std::ssize(pattern.column) < n * n / 10 ? Storage::Sparse : Storage::Dense;
}

std::unique_ptr<LinearSolver> makeLinearSolver(const SparsityPattern& pattern, Storage storage)
{
    const int n = static_cast<int>(pattern.rowStart.size()) - 1;
    if (storage == Storage::Small)
        return makeSmallSolver(n);
    return storage == Storage::Dense ? makeDenseSolver(n) : makeSparseSolver(n);
}

std::unique_ptr<LinearSolver> makeLinearSolver(const SparsityPattern& pattern)
{
    return makeLinearSolver(pattern, storageFor(pattern));
}

} // namespace nms

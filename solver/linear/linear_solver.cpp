#include "solver/linear/linear_solver.h"

#include "solver/linear/damped_qr.h"
#include "solver/linear/kept_factors.h"
#include "solver/linear/sparse_least_squares.h"
#include "solver/linear/triangles.h"

#include <array>

namespace nms {
namespace {

/// Up to four unknowns, partial pivoting lets no entry grow more than eightfold, so there is
/// nothing to check.
template <int Size>
class TinySolver final : public LinearSolver {
public:
    [[gnu::flatten]] bool factorize(const Matrix& J, double shift) override
    {
        m_lu.load(J);
        m_norm = 0;
        for (int j = 0; j < Size; ++j) {
            m_lu.at(j, j) += shift;
            double sum = 0;
            for (int i = 0; i < Size; ++i)
                sum += std::abs(m_lu.at(i, j));
            m_norm = std::max(m_norm, sum);
        }
        return m_lu.decompose();
    }

    void solve(Vector b) override { m_lu.substitute(b); }

    double condition() override
    {
        double inverseNorm = 0;
        for (int j = 0; j < Size; ++j) {
            std::array<double, Size> column{};
            column[j] = 1;
            solve(column);
            double sum = 0;
            for (const double value : column)
                sum += std::abs(value);
            inverseNorm = std::isnan(sum) ? infinity : std::max(inverseNorm, sum);
        }
        return m_norm * inverseNorm;
    }

    // In the plane, where basins are drawn, Cramer's rule waits for one division where elimination
    // waits for three. It is as accurate while the matrix is well conditioned and of ordinary size.
    double solveShifted(const Matrix& J, double shift, ConstVector H, Vector d) override
    {
        if (Size == 2 && J.isFull()) {
            const ConstVector entries = J.entries();
            const double a = entries[0] + shift;
            const double b = entries[1];
            const double c = entries[2];
            const double e = entries[3] + shift;
            const double determinant = a * e - b * c;
            const double first = (b * H[1] - e * H[0]) / determinant;
            const double second = (c * H[0] - a * H[1]) / determinant;

            const double byColumns = std::max(std::abs(a) + std::abs(c), std::abs(b) + std::abs(e));
            const double byRows = std::max(std::abs(a) + std::abs(b), std::abs(c) + std::abs(e));
            const double exactCondition = byColumns * byRows / std::abs(determinant);
            if (exactCondition < 1e4 && byRows > 1e-100 && std::isfinite(first + second)) {
                d[0] = first;
                d[1] = second;
                return exactCondition;
            }
        }
        return LinearSolver::solveShifted(J, shift, H, d);
    }

    bool leastSquares(const Matrix& J, ConstVector lambda, ConstVector H, Vector d) override
    {
        return m_qr.solve(J, lambda, H, d);
    }

private:
    Triangles<Size> m_lu;
    double m_norm = 0;
    DampedQr<Size> m_qr;
};

template <typename LeastSquares>
class CheckedSolver : public LinearSolver {
public:
    explicit CheckedSolver(std::unique_ptr<Factors> factors) : m_lu(std::move(factors)) {}

    bool factorize(const Matrix& J, double shift) override { return m_lu.factorize(J, shift); }
    void solve(Vector b) override { m_lu.solve(b); }
    double condition() override { return m_lu.condition(); }

    bool leastSquares(const Matrix& J, ConstVector lambda, ConstVector H, Vector d) override
    {
        return m_leastSquares.solve(J, lambda, H, d);
    }

protected:
    CheckedLu m_lu;
    LeastSquares m_leastSquares;
};

class SparseSolver final : public CheckedSolver<SparseLeastSquares> {
public:
    SparseSolver() : CheckedSolver(std::make_unique<KeptFactors>()) {}

    bool update(const Matrix& J, const Scaling& units) override
    {
        return m_lu.factorize(J, 0, &units);
    }

    void forget() override
    {
        m_lu.forget();
        m_leastSquares.forget();
    }
};

} // namespace

Storage storageFor(const SparsityPattern& pattern)
{
    const auto n = std::ssize(pattern.rowStart) - 1;
    return n > 100 && std::ssize(pattern.column) < n * n / 10 ? Storage::Sparse : Storage::Dense;
}

std::unique_ptr<LinearSolver> makeLinearSolver(const SparsityPattern& pattern, Storage storage)
{
    if (storage == Storage::Sparse)
        return std::make_unique<SparseSolver>();
    const int n = static_cast<int>(pattern.rowStart.size()) - 1;
    if (n > largestSmall)
        return std::make_unique<CheckedSolver<BlockedQr>>(makeDenseFactors(n));
    switch (n) {
    case 1: return std::make_unique<TinySolver<1>>();
    case 2: return std::make_unique<TinySolver<2>>();
    case 3: return std::make_unique<TinySolver<3>>();
    case 4: return std::make_unique<TinySolver<4>>();
    default: return std::make_unique<CheckedSolver<DampedQr<anySize>>>(makeDenseFactors(n));
    }
}

std::unique_ptr<LinearSolver> makeLinearSolver(const SparsityPattern& pattern)
{
    return makeLinearSolver(pattern, storageFor(pattern));
}

} // namespace nms

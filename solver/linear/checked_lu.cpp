#include "solver/linear/checked_lu.h"

#include <limits>

namespace nms {
namespace {

/// Rounding errors that grow no more than this stay about within the allowed perturbation.
constexpr double harmlessGrowth = 500;

constexpr int mostRefinements = 3;

} // namespace

bool CheckedLu::factorize(const Matrix& J, double shift, const Scaling* units)
{
    m_matrix = J;
    if (shift != 0)
        m_matrix->forEach([&](int i, int j, double& entry) { entry += i == j ? shift : 0; });
    m_stricter.reset();
    m_isRegular = units ? m_fastest->update(*m_matrix, *units) : m_fastest->decompose(*m_matrix);
    // Entries that have grown can cancel to a zero that the matrix does not have.
    while (!m_isRegular && hasGrown() && tighten()) {
    }
    return m_isRegular;
}

bool CheckedLu::hasGrown()
{
    return factors().growth(*m_matrix) > harmlessGrowth;
}

bool CheckedLu::tighten()
{
    std::unique_ptr<Factors> stricter = factors().stricter(*m_matrix);
    if (!stricter)
        return false;
    m_fastest->forget(); // what failed here is not to be tried on the next matrix
    m_stricter = std::move(stricter);
    m_isRegular = m_stricter->decompose(*m_matrix);
    return true;
}

void CheckedLu::solve(Vector b)
{
    m_right.assign(b.begin(), b.end());
    while (!m_isRegular || !solveAndRefine(b)) {
        // Without growth, an overflow or a zero pivot is the matrix's own, and no pivots would
        // help.
        const bool isToBlame = hasGrown();
        if ((isToBlame || (m_isRegular && allFinite(b))) && tighten())
            continue;
        if (isToBlame || !m_isRegular)
            std::ranges::fill(b, std::numeric_limits<double>::quiet_NaN());
        return;
    }
}

bool CheckedLu::solveAndRefine(Vector x)
{
    std::ranges::copy(m_right, x.begin());
    factors().substitute(x);
    for (int round = 0; allFinite(x); ++round) {
        if (hasSmallResidual(x))
            return true;
        if (round == mostRefinements)
            break;
        factors().substitute(m_residual);
        for (std::size_t i = 0; i < x.size(); ++i)
            x[i] += m_residual[i];
    }
    return false;
}

// Row by row, so that an equation in large units does not hide the others.
bool CheckedLu::hasSmallResidual(ConstVector x)
{
    const double allowance = allowedPerturbation * maxNorm(x);
    m_residual.resize(x.size());
    bool isSmall = true;
    for (int i = 0; i < m_matrix->size(); ++i) {
        double residual = m_right[i];
        double rowNorm = 0;
        m_matrix->forEachInRow(i, [&](int j, double entry) {
            residual -= entry * x[j];
            rowNorm += std::abs(entry);
        });
        m_residual[i] = residual;
        isSmall = isSmall && std::abs(residual) <= allowance * rowNorm;
    }
    return isSmall || !allFinite(m_residual); // products that overflow leave nothing to check
}

double CheckedLu::condition()
{
    m_probe.assign(m_matrix->size(), 0);
    m_matrix->forEach([&](int /*i*/, int j, double entry) { m_probe[j] += std::abs(entry); });
    const double matrixNorm = maxNorm(m_probe);
    return matrixNorm * inverseNorm();
}

// Hager's estimate of ‖A⁻¹‖₁ with Higham's last probe. The transposed solves only steer it.
double CheckedLu::inverseNorm()
{
    const Vector v = m_probe;
    const auto n = static_cast<double>(v.size());
    const auto normOfSolution = [&, needsChecks = hasGrown()] {
        if (needsChecks || !m_isRegular)
            solve(v);
        else
            factors().substitute(v);
        double sum = 0;
        for (const double value : v)
            sum += std::abs(value);
        return std::isnan(sum) ? infinity : sum;
    };
    std::ranges::fill(v, 1 / n);
    double estimate = normOfSolution();

    std::ptrdiff_t column = -1;
    for (int round = 0; round < 4 && estimate < infinity; ++round) {
        for (double& value : v)
            value = value < 0 ? -1 : 1;
        factors().substituteTransposed(v);
        const auto steepest =
            std::ranges::max_element(v, {}, [](double value) { return std::abs(value); });
        if (steepest - v.begin() == column)
            break;
        column = steepest - v.begin();
        std::ranges::fill(v, 0);
        v[column] = 1;
        const double columnNorm = normOfSolution();
        if (columnNorm <= estimate)
            break;
        estimate = columnNorm;
    }

    for (std::size_t i = 0; i < v.size(); ++i)
        v[i] = (i % 2 == 0 ? 1 : -1) * (1 + static_cast<double>(i) / n);
    return std::max(estimate, 2 * normOfSolution() / (3 * n));
}

} // namespace nms

#include "solver/model/units.h"

namespace nms {
namespace {

/// Reciprocals and products of sizes within these limits stay finite.
double moderated(double size)
{
    return size > 0 && size < infinity ? std::clamp(size, 1e-290, 1e290) : 1;
}

} // namespace

const Scaling& UnitFinder::find(const Matrix& J, ConstVector x, ConstVector F, double leastShare)
{
    const int n = J.size();
    const bool isStart = m_startSizes.empty();
    m_magnitudes.resize(n);
    for (int j = 0; j < n; ++j)
        m_magnitudes[j] = std::max(std::abs(x[j]), isStart ? 0 : leastShare * m_startSizes[j]);
    m_rowSizes.resize(n);
    m_found.variableSizes.assign(n, infinity);
    bool hasEmptyRow = false;
    for (int i = 0; i < n; ++i) {
        m_rowSizes[i] = std::abs(F[i]) + J.reach(i, m_magnitudes);
        hasEmptyRow = hasEmptyRow || m_rowSizes[i] == 0;
        sizeVariablesOf(J, i);
    }
    // Forwards and back, so that sizes travel along a chain of such equations either way.
    for (int turn = 0; hasEmptyRow && turn < 2 * n; ++turn) {
        if (const int i = turn < n ? turn : 2 * n - 1 - turn; m_rowSizes[i] == 0)
            sizeEmptyRow(J, i);
    }

    std::vector<double>& sizes = m_found.variableSizes;
    for (int j = 0; j < n; ++j) {
        const double most = std::max(std::abs(x[j]), isStart ? 0 : m_startSizes[j]);
        sizes[j] = moderated(most > 0 ? std::min(sizes[j], most) : sizes[j]);
    }
    if (isStart)
        m_startSizes = sizes;

    m_found.rowWeights.resize(n);
    for (int i = 0; i < n; ++i) {
        const bool isSized = m_rowSizes[i] > 0 && m_rowSizes[i] < infinity;
        m_found.rowWeights[i] = 1 / moderated(isSized ? m_rowSizes[i] : J.reach(i, sizes));
    }
    return m_found;
}

inline void UnitFinder::sizeVariablesOf(const Matrix& J, int row)
{
    const double rowSize = m_rowSizes[row];
    J.forEachInRow(row, [&](int j, double entry) {
        if (const double change = rowSize / std::abs(entry); change > 0)
            m_found.variableSizes[j] = std::min(m_found.variableSizes[j], change);
    });
}

// An equation whose terms are all 0 takes its size from those of its variables that have one.
void UnitFinder::sizeEmptyRow(const Matrix& J, int row)
{
    J.forEachInRow(row, [&](int j, double entry) {
        if (const double term = std::abs(entry) * m_found.variableSizes[j]; term < infinity)
            m_rowSizes[row] = std::max(m_rowSizes[row], term);
    });
    sizeVariablesOf(J, row);
}

double driftBetween(const Scaling& a, const Scaling& b)
{
    double drift = 1;
    const auto compare = [&drift](ConstVector first, ConstVector second) {
        for (std::size_t i = 0; i < first.size(); ++i)
            drift = std::max(drift, std::max(first[i], second[i]) / std::min(first[i], second[i]));
    };
    compare(a.rowWeights, b.rowWeights);
    compare(a.variableSizes, b.variableSizes);
    return drift;
}

} // namespace nms

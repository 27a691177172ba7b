#include "solver/studies/tally.h"

namespace nms {

double amountOf(Measure measure, const Counts& counts)
{
    switch (measure) {
    case Measure::Jacobians: return counts.jacobians;
    case Measure::Merits: return static_cast<double>(counts.merits);
    case Measure::Returns: return counts.returns;
    case Measure::Solved: break;
    }
    return 1;
}

void Tally::add(const Outcome& outcome)
{
    ++m_runs;
    if (!outcome.isTrueSolution()) {
        m_withCaveat += outcome.caveat ? 1 : 0;
        if (!m_firstShortfall)
            m_firstShortfall = Shortfall{outcome.status, outcome.caveat};
        return;
    }
    ++m_solved;
    for (std::size_t i = 0; i < m_sums.size(); ++i)
        m_sums[i] += amountOf(static_cast<Measure>(i), outcome.counts);
}

std::optional<double> Tally::value(Measure measure) const
{
    if (measure == Measure::Solved)
        return m_runs > 0 ? std::optional(solvedShare()) : std::nullopt;
    if (m_solved == 0)
        return std::nullopt;
    return m_sums[static_cast<std::size_t>(measure)] / m_solved;
}

bool Tally::isBetterThan(const Tally& other, Measure measure) const
{
    if (solvedShare() != other.solvedShare())
        return solvedShare() > other.solvedShare();
    const Measure cost = measure == Measure::Solved ? Measure::Jacobians : measure;
    return value(cost) < other.value(cost);
}

} // namespace nms

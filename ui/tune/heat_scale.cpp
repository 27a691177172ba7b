#include "ui/tune/heat_scale.h"

#include "ui/experiment/study_text.h"
#include "ui/theme/theme.h"

namespace nms {

HeatScale::HeatScale(const SweepResult& result, Measure measure) : m_measure(measure)
{
    if (const std::optional<int> best = result.sweep.bestCell(result.cells, measure))
        m_best = result.cells[*best]->tally;
    int bestCells = 0;
    for (const std::optional<SweepCell>& cell : result.cells) {
        if (!cell || cell->tally.solved() == 0) {
            m_hasUnsolved = m_hasUnsolved || (cell && cell->refusal.empty());
            continue;
        }
        const Tally& tally = cell->tally;
        m_leastShare = std::min(m_leastShare, tally.solvedShare());
        if (tally.solved() == m_best->solved())
            m_dearest = std::max(m_dearest, *tally.value(measure));
        bestCells += m_best->isBetterThan(tally, measure) ? 0 : 1;
    }
    m_areBestFew = 3 * bestCells <= result.sweep.cellCount();
}

QColor HeatScale::colourOf(const Tally& tally) const
{
    return tally.solved() < m_best->solved() ? shareColour(tally.solvedShare())
                                             : costColour(*tally.value(m_measure));
}

bool HeatScale::standsOut(const Tally& tally) const
{
    return m_areBestFew && !m_best->isBetterThan(tally, m_measure);
}

std::vector<LegendEntry> HeatScale::legend() const
{
    std::vector<LegendEntry> entries;
    if (m_best) {
        const double least = *m_best->value(m_measure);
        entries.push_back({measureText(m_measure, least), Mark::Square, costColour(least)});
        if (least < m_dearest)
            entries.push_back(
                {measureText(m_measure, m_dearest), Mark::Square, costColour(m_dearest)});
        if (m_best->solved() < m_best->runs() && m_measure != Measure::Solved)
            entries.back().text +=
                " at " + measureText(Measure::Solved, m_best->solvedShare()) + " solved";
        if (m_leastShare < m_best->solvedShare()) {
            entries.push_back({"down to " + measureText(Measure::Solved, m_leastShare) + " solved",
                               Mark::Square, shareColour(m_leastShare)});
        }
    }
    if (m_hasUnsolved)
        entries.push_back({"not solved", Mark::Cross, theme().failure});
    return entries;
}

QColor HeatScale::costColour(double cost) const
{
    const double least = std::log1p(*m_best->value(m_measure));
    // Full strength takes at least three times the cost, so that a flat terrain looks flat.
    const double span = std::max(std::log1p(m_dearest) - least, std::log(3));
    const double rise = (std::log1p(cost) - least) / span;
    return blend(theme().tint(theme().accent, 0.11), theme().accent, 0.92 * rise);
}

QColor HeatScale::shareColour(double share) const
{
    const double most = m_best->solvedShare();
    return theme().tint(theme().failure,
                        std::lerp(0.08, 0.36, (most - share) / (most - m_leastShare)));
}

} // namespace nms

#pragma once

#include "ui/plots/plot_heading.h"
#include "ui/tune/sweeps.h"

namespace nms {

/// The colours of a heat map. Only the cells that solve the most starts are ranked by cost, in
/// blue. The others have the failure colour: a mean over fewer starts would pass for cheap.
class HeatScale {
public:
    HeatScale() = default;
    HeatScale(const SweepResult& result, Measure measure);

    /// For a tally that solved something.
    QColor colourOf(const Tally& tally) const;

    /// Whether it is among the best, and they are few enough to be worth pointing out.
    bool standsOut(const Tally& tally) const;

    std::vector<LegendEntry> legend() const;

private:
    QColor costColour(double cost) const;
    QColor shareColour(double share) const;

    Measure m_measure = Measure::Jacobians;
    std::optional<Tally> m_best;
    bool m_areBestFew = false;
    bool m_hasUnsolved = false;
    double m_leastShare = 1; ///< of the cells that solve anything
    double m_dearest = 0;    ///< of the cells that solve as many as the best
};

} // namespace nms

#include "ui/landscape/map_key.h"

namespace nms {

MapKey::MapKey(Plot& plot) : PlotHeading(plot, {}) {}

bool MapKey::offer(std::vector<LegendEntry> entries)
{
    const std::size_t offered = entries.size();
    setLegend(entries);
    while (!entries.empty()
           && PlotHeading::minimumOuterSizeHint().height() > minimumOuterSizeHint().height()) {
        entries.pop_back();
        setLegend(entries);
    }
    return entries.size() == offered;
}

QSize MapKey::minimumOuterSizeHint() const
{
    return {0, m_rows * lineHeight()};
}

} // namespace nms

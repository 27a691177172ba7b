#pragma once

#include "ui/plots/plot_heading.h"

namespace nms {

/// A legend of a fixed height. One that grew with its entries would move the map under the pointer.
class MapKey : public PlotHeading {
public:
    explicit MapKey(Plot& plot);

    void setRows(int rows) { m_rows = rows; }

    /// Shows the entries, and says whether all of them fit. Those at the end are left out if not.
    bool offer(std::vector<LegendEntry> entries);

    QSize minimumOuterSizeHint() const override;

private:
    int m_rows = 1;
};

} // namespace nms

#pragma once

#include "ui/landscape/basin_picture.h"
#include "ui/plots/plot_heading.h"

namespace nms {

/// The solutions with the largest shares, at most `named` of them; the rest as one entry; each kind
/// of failure; and what the shades mean. With two sheets, an entry has both shares.
std::vector<LegendEntry> basinLegend(const BasinPicture& picture, int named);

} // namespace nms

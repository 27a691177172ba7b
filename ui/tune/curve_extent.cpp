#include "ui/tune/curve_extent.h"

#include "ui/experiment/study_text.h"

namespace nms {

CurveExtent extentOf(std::span<const SweepResult> results, Measure measure)
{
    CurveExtent extent;
    for (const SweepResult& result : results) {
        for (const std::optional<SweepCell>& cell : result.cells) {
            if (!cell || cell->tally.runs() == 0)
                continue;
            const double share = cell->tally.solvedShare();
            extent.hasFailure = extent.hasFailure || share == 0;
            extent.hasPartial = extent.hasPartial || (share > 0 && share < 1);
            if (const std::optional<double> value = cell->tally.value(measure)) {
                extent.least = std::min(extent.least, *value);
                extent.most = std::max(extent.most, *value);
            }
        }
    }
    return extent;
}

QString influenceText(const SweepResult& result, Measure measure)
{
    const CurveExtent extent = extentOf({&result, 1}, measure);
    if (extent.least > extent.most)
        return extent.hasFailure ? "never solved" : "";
    const QString least = measureText(measure, extent.least);
    const QString most = measureText(measure, extent.most);
    if (least != most)
        return least + " to " + most;
    if (extent.hasFailure && measure != Measure::Solved)
        return "can fail";
    return result.sweep.hasEffect(0) ? "no change" : "not used";
}

} // namespace nms

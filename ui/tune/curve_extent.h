#pragma once

#include "ui/tune/sweeps.h"

namespace nms {

/// What the computed cells of some sweeps span.
struct CurveExtent {
    double least = infinity;
    double most = 0;
    bool hasFailure = false;
    bool hasPartial = false;
};

CurveExtent extentOf(std::span<const SweepResult> results, Measure measure);

/// How much a sweep's option matters: "8 to 16", "can fail", "no change".
QString influenceText(const SweepResult& result, Measure measure);

} // namespace nms

#pragma once

#include "ui/inspector/step_copy.h"

#include <QPolygonF>
#include <QRectF>

namespace nms {

/// A bounded variable and its F, turned so that the pair is complementary on the two positive
/// half-axes: its distance inside the nearer bound, and F or, at an upper bound, −F.
struct PairTrail {
    int variable = 0;
    bool isAtUpper = false;
    QPolygonF points; ///< over the last steps, on the scale of pairScale(); never empty
};

struct PairTrails {
    std::vector<PairTrail> trails; ///< of many that end in one place, only the first
    QRectF extent;                 ///< holds them all, and the origin
    int pairs = 0;
    int undefined = 0; ///< the pairs whose F is not finite at the last step, which have no trail
};

/// The selected step and the points that led to it, the oldest first.
struct PairHistory {
    StepCopy step;
    std::vector<std::vector<double>> unknowns;

    PairHistory(const Run& run, int last);
    bool operator==(const PairHistory& other) const { return step == other.step; }
};

PairTrails trailsOf(const PairHistory& history);

/// Linear near 0 and logarithmic far from it, so that one plot holds both a start and a solution.
double pairScale(double value);
double fromPairScale(double position);

} // namespace nms

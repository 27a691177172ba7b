#pragma once

#include "ui/inspector/step_copy.h"

#include <QList>
#include <QPointF>

namespace nms {

/// θ along a step's direction. Its positions are α or, after many halvings, log₂ α.
struct LineProfile {
    bool isByHalvings = false;
    Range positions;
    QList<QPointF> curve;      ///< a position and θ there; NaN where H is undefined
    std::vector<Trial> trials; ///< for a free step, the point that it reached

    double positionOf(double alpha) const;
    double alphaAt(double position) const;
};

/// The step must have a direction.
LineProfile profileOf(const StepCopy& step, const std::stop_token& stop = {});

/// The step whose line explains this one: itself if it moved along one or tried to, and otherwise
/// the step that led to it.
std::optional<int> stepWithLine(const Run& run, int step);

} // namespace nms

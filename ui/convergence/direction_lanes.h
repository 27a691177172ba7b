#pragma once

#include "ui/convergence/lane.h"

// The three lanes about the direction d, which all draw in its kind's colour.

namespace nms {

/// ‖d‖ with the radius Δ.
class LengthLane : public Lane {
public:
    LengthLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene);

    void refresh() override;

private:
    void paint(QCPPainter& painter) const override;

    LogRange m_range;
    QCPGraph* m_radius = addCurve("Δ");
};

/// α, as a stem from the full step down to the one taken.
class StepSizeLane : public Lane {
public:
    StepSizeLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene);

    void refresh() override;

private:
    void paint(QCPPainter& painter) const override;
};

/// A strip of the kinds, in which a switch is a change of colour.
class KindLane : public Lane {
public:
    KindLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene);

    void refresh() override;

private:
    void paint(QCPPainter& painter) const override;
};

} // namespace nms

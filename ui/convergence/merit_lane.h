#pragma once

#include "ui/convergence/lane.h"

namespace nms {

/// θ with the reference W, and the pinned runs' θ behind them.
class MeritLane : public Lane {
public:
    MeritLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene);

    void refresh() override;

private:
    void paint(QCPPainter& painter) const override;
    void paintNotes(QCPPainter& painter) const;
    void fitRange();
    void refreshPins();
    std::vector<LegendEntry> legend() const;
    bool hasReference() const;
    Stretch stepsInView(const PinTrace& pin) const;

    LogRange m_range;
    QCPGraph* m_reference = addCurve("W");
    QCPGraph* m_merit = addCurve("θ");
    std::vector<QCPGraph*> m_pinCurves;
};

} // namespace nms

#pragma once

#include "ui/tune/sweep_plot.h"

namespace nms {

/// Sweeps over one option each, side by side on one scale. Failures stand in a band of their own.
class SweepCurves : public SweepPlot {
public:
    SweepCurves(const QString& title, Sweeps& sweeps, int first, int count);

    QPointF positionOf(SweepSpot spot) const override;

protected:
    void refresh() override;
    bool hasPicture() const override { return !shown(1).empty(); }
    std::optional<SweepSpot> spotAt(const QPointF& position) const override;
    SweepSpot moved(SweepSpot spot, int right, int up) const override;
    void drawCursor(QPainter& painter, SweepSpot spot) const override;

private:
    int panelCount() const { return static_cast<int>(shown(1).size()); }
    const SweepAxis& axisOf(int panel) const { return shown(1)[panel].sweep.axes().front(); }

    /// Panel p spans the coordinates from p to p + 1, less a gap.
    double coordinateOf(int panel, double index) const;
    QRectF areaOf(int panel) const;

    void layOutValues();
    void layOutMeasure();
    void drawPanel(QCPPainter& painter, int panel) const;
    void drawCaptions(QPainter& painter, int panel) const;

    double m_failureLevel = 0; ///< on the measure's axis
};

} // namespace nms

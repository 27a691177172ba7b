#pragma once

#include "ui/tune/sweep_plot.h"

namespace nms {

/// The sweep over two options. The stronger a cell's colour, the better; what was not solved has
/// the failure colour and no place on that scale.
class HeatMap : public SweepPlot {
public:
    explicit HeatMap(Sweeps& sweeps);

    QPointF positionOf(SweepSpot spot) const override;

protected:
    void refresh() override;
    bool hasPicture() const override { return !shown(2).empty(); }
    std::optional<SweepSpot> spotAt(const QPointF& position) const override;
    SweepSpot moved(SweepSpot spot, int right, int up) const override;
    void drawCursor(QPainter& painter, SweepSpot spot) const override;

private:
    const SweepResult& result() const { return shown(2).front(); }
    void layOut(QCPAxis& axis, const SweepAxis& values, double length) const;
    void setLegend();

    /// From 0 for the worst value to 1 for the best.
    double goodness(double value) const;
    QRectF boxAt(double column, double row) const;
    QRectF boxOf(int cell) const;
    void drawCells(QCPPainter& painter) const;
    void drawCell(QCPPainter& painter, const QRectF& box, const SweepCell& cell,
                  bool showsNumber) const;
    void drawCurrent(QPainter& painter) const;

    QCPRange m_values; ///< of the measure, over the cells that solved anything
};

} // namespace nms

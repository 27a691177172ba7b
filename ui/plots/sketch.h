#pragma once

#include <qcustomplot.h>

#include <functional>

namespace nms {

/// Whatever a function paints, on a layer of a plot, which owns the sketch. The "overlay" layer
/// can be redrawn alone, which suits what follows the pointer or the selected step.
class Sketch : public QCPLayerable {
public:
    using Paint = std::function<void(QCPPainter&)>;

    Sketch(QCustomPlot& plot, const QString& layerName, Paint paint);

    /// Clipped to the axis rectangle.
    Sketch(QCPAxisRect& area, const QString& layerName, Paint paint);

protected:
    QRect clipRect() const override;
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override;
    void draw(QCPPainter* painter) override;

private:
    QCPAxisRect* m_area = nullptr;
    Paint m_paint;
};

} // namespace nms

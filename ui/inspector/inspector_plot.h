#pragma once

#include "ui/plots/marks.h"
#include "ui/plots/plot.h"

namespace nms {

class Lab;

/// A plot of the selected step, with a read-out under the pointer.
class InspectorPlot : public Plot {
    Q_OBJECT

protected:
    InspectorPlot(const QString& title, Lab& lab);

    /// Clipped to the axes.
    virtual void paint(QCPPainter& painter) const = 0;

    /// The read-out for a pixel within the axes, in the form that drawCallout() takes.
    virtual QStringList describe(const QPointF& pixel) const = 0;

    Lab& lab() const { return m_lab; }

    /// For a Computed.
    std::function<void()> redraw();

    /// Never so far outside the axes that Qt is slow to draw a line there.
    QPointF pixelAt(double x, double y) const;
    void mark(QCPPainter& painter, Mark shape, const QColor& colour, double size,
              const QPointF& pixel) const;

    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    Lab& m_lab;
    std::optional<QPointF> m_pointer;
};

} // namespace nms

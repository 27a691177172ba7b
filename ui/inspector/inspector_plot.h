#pragma once

#include "ui/plots/marks.h"
#include "ui/plots/plot.h"

namespace nms {

class Lab;
struct Run;

/// A plot of the selected step, with a read-out under the pointer.
class InspectorPlot : public Plot {
    Q_OBJECT

protected:
    InspectorPlot(const QString& title, Lab& lab);

    /// Asks a worker about the selected step, and says whether a new answer is on its way.
    virtual bool request() { return false; }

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

    void updateLayout() override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void follow();

    Lab& m_lab;
    std::weak_ptr<const Run> m_run;
    int m_step = -1;
    std::optional<QPointF> m_pointer;
};

} // namespace nms

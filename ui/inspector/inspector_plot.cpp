#include "ui/inspector/inspector_plot.h"

#include "ui/experiment/lab.h"
#include "ui/plots/callout.h"
#include "ui/plots/sketch.h"

namespace nms {

InspectorPlot::InspectorPlot(const QString& title, Lab& lab) : Plot(title), m_lab(lab)
{
    new Sketch(*axisRect(), "main", [this](QCPPainter& painter) { paint(painter); });
    new Sketch(*this, "overlay", [this](QCPPainter& painter) {
        if (isFigure() || !m_pointer || !axisRect()->rect().contains(m_pointer->toPoint()))
            return;
        if (const QStringList lines = describe(*m_pointer); !lines.isEmpty())
            drawCallout(painter, *this, *m_pointer, lines);
    });
    connect(&lab.playback(), &Playback::changed, this, &InspectorPlot::follow);
}

// A drag leaves time for one redraw a frame, so none is spent on what has not changed.
void InspectorPlot::follow()
{
    const std::shared_ptr<const Run> run = m_lab.runner().run();
    const int step = m_lab.playback().step();
    if (run == m_run.lock() && step == m_step)
        return;
    m_run = run;
    m_step = step;
    if (!request())
        invalidate();
}

std::function<void()> InspectorPlot::redraw()
{
    return [this] { replot(rpQueuedRefresh); };
}

QPointF InspectorPlot::pixelAt(double x, double y) const
{
    const auto along = [](const QCPAxis& axis, double value) {
        const QCPRange range = axis.range();
        return axis.coordToPixel(
            std::clamp(value, range.lower - range.size(), range.upper + range.size()));
    };
    return {along(*xAxis, x), along(*yAxis, y)};
}

void InspectorPlot::mark(QCPPainter& painter, Mark shape, const QColor& colour, double size,
                         const QPointF& pixel) const
{
    drawMark(painter, {shape, colour, size * unit()}, pixel);
}

void InspectorPlot::updateLayout()
{
    // Room for a tick label at the very top, which would else reach into the heading.
    axisRect()->setMinimumMargins({0, fontMetrics().height() / 2, 2, 0});
    Plot::updateLayout();
}

void InspectorPlot::mouseMoveEvent(QMouseEvent* event)
{
    m_pointer = event->position();
    redrawOverlay();
}

void InspectorPlot::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    redrawOverlay();
}

} // namespace nms

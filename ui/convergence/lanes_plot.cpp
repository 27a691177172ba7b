#include "ui/convergence/lanes_plot.h"

#include "ui/controls/overlay.h"
#include "ui/convergence/direction_lanes.h"
#include "ui/experiment/lab.h"
#include "ui/plots/callout.h"
#include "ui/plots/sketch.h"
#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

namespace nms {

LanesPlot::LanesPlot(const QString& title, Lab& lab)
    : Plot(title), m_lab(lab), m_zoom(lab.document())
{
    setFocusPolicy(Qt::StrongFocus);
    addFocusRing(*this);
    setAccessibleDescription("The arrow keys select a step. Plus and minus zoom; 0 resets.");
    new Sketch(*this, "axes", [this](QCPPainter& painter) { paintAxisTitle(painter); });
    new Sketch(*this, "overlay", [this](QCPPainter& painter) { paintCursors(painter); });

    connect(&lab.runner(), &Runner::changed, this, &Plot::invalidate);
    connect(&lab.playback(), &Playback::changed, this, &LanesPlot::followPlayback);
    connect(&lab.pinnedRuns(), &PinnedRuns::changed, this, &Plot::invalidate);
    lab.document().follow(view_entry::zoom, this, [this] { invalidate(); });
}

std::pair<QCPAxisRect*, PlotHeading*> LanesPlot::addRow(double stretch)
{
    PlotHeading* laneHeading = &heading();
    QCPAxisRect* area = axisRect();
    if (!m_lanes.empty()) {
        laneHeading = new PlotHeading(*this, {});
        area = new QCPAxisRect(this);
        plotLayout()->addElement(plotLayout()->rowCount(), 0, laneHeading);
        plotLayout()->addElement(plotLayout()->rowCount(), 0, area);
    }
    plotLayout()->setRowStretchFactor(plotLayout()->rowCount() - 1, stretch);
    area->setMarginGroup(QCP::msLeft, m_margins);
    area->setMinimumMargins({38, 2, 2, 6});
    area->setMinimumSize(20, 24);
    for (QCPAxis* axis : area->axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
    QCPAxis& steps = *area->axis(QCPAxis::atBottom);
    steps.setTicker(QSharedPointer<IntegerTicker>::create());
    steps.setTickLabels(false);
    steps.grid()->setVisible(false);
    return {area, laneHeading};
}

void LanesPlot::endLanes(bool hasDirections)
{
    const auto stretchOf = [this](int lane) {
        return plotLayout()->rowStretchFactors().at(2 * lane + 1);
    };
    double total = 0;
    for (int lane = 0; lane < std::ssize(m_lanes); ++lane)
        total += stretchOf(lane);
    for (int lane = 0; lane < std::ssize(m_lanes); ++lane)
        m_lanes[lane]->setHeightShare(stretchOf(lane) / total);
    if (hasDirections)
        addLane<KindLane>(0.5);
    m_lanes.back()->area().axis(QCPAxis::atBottom)->setTickLabels(true);
}

void LanesPlot::frameSteps()
{
    std::vector<double> framedPins;
    int last = m_scene.trace.lastStep();
    for (const PinTrace& pin : m_scene.pins) {
        last = std::max(last, pin.trace.lastStep());
        if (pin.isFramed)
            framedPins.push_back(pin.trace.lastStep());
    }
    m_zoom.setSteps(framedEnd(m_scene.trace.lastStep(), framedPins), last);
}

void LanesPlot::refresh()
{
    followRuns(m_scene);
    frameSteps();
    const QCPRange steps = m_zoom.range();

    m_scene.pixelWidth = std::max(50, viewport().width() - 66);
    m_scene.pixelsPerStep = m_scene.pixelWidth / steps.size();
    m_scene.inView = {std::max(0, qFloor(steps.lower)),
                      std::min(m_scene.trace.lastStep(), qCeil(steps.upper))};
    m_scene.lastShown = std::min(m_scene.inView.last, m_lab.playback().lastShownStep());
    m_scene.columns = columnsOf({m_scene.inView.first, m_scene.lastShown}, m_scene.pixelWidth);

    const int labelWidth =
        fontMetrics().horizontalAdvance(QString::number(qCeil(steps.upper)) + "000");
    for (const auto& lane : m_lanes) {
        QCPAxis& axis = *lane->area().axis(QCPAxis::atBottom);
        axis.setRange(steps);
        axis.ticker()->setTickCount(std::max(2, m_scene.pixelWidth / labelWidth));
        lane->refresh();
    }
}

void LanesPlot::followPlayback()
{
    const Playback& playback = m_lab.playback();
    const bool isSameRun = m_scene.trace.run() == m_lab.runner().run()
                           && m_scene.trace.lastStep() == playback.lastStep();
    if (std::exchange(m_selected, playback.step()) != playback.step() && isSameRun)
        m_zoom.reveal(playback.step());
    if (isSameRun && isVisible()
        && m_scene.lastShown == std::min(m_scene.inView.last, playback.lastShownStep()))
        redrawOverlay();
    else
        invalidate();
}

void LanesPlot::paintAxisTitle(QCPPainter& painter) const
{
    const QCPAxisRect& strip = m_lanes.back()->area();
    painter.setFont(smallFont());
    painter.setPen(theme().muted);
    painter.drawText(QRect(strip.outerRect().left(), strip.bottom() + 3, 4 * strip.left(), 100),
                     Qt::AlignTop, "step");
}

void LanesPlot::paintCursors(QCPPainter& painter) const
{
    const auto paintCursor = [&](int step, const QPen& pen) {
        if (!xAxis->range().contains(step))
            return;
        painter.setPen(pen);
        const double x = std::floor(xAxis->coordToPixel(step)) + 0.5;
        for (const auto& lane : m_lanes)
            painter.drawLine(QLineF(x, lane->area().top(), x, lane->area().bottom()));
    };
    painter.setAntialiasing(false);
    if (isFigure() ? showsCursor() : m_lab.playback().chosenStep().has_value())
        paintCursor(m_lab.playback().step(), linePen(theme().ink, 1));
    if (const QStringList lines = readOut(); !lines.isEmpty() && !isFigure()) {
        paintCursor(*stepAt(m_pointer->x()), linePen(theme().muted, 1, Qt::DotLine));
        painter.setAntialiasing(true);
        drawCallout(painter, *this, *m_pointer, lines);
    }
}

QStringList LanesPlot::readOut() const
{
    const std::optional<int> number = m_pointer ? stepAt(m_pointer->x()) : std::nullopt;
    if (!number || *number > m_scene.lastShown)
        return {};
    QStringList lines =
        QStringList{QString("Step %1").arg(*number)} + describe(m_scene.trace, *number);
    for (const PinTrace& pin : m_scene.pins) {
        if (pin.parting == number)
            lines << "parts from\t" + pin.name;
    }
    return lines;
}

std::optional<int> LanesPlot::stepAt(double pixel) const
{
    const double step = xAxis->pixelToCoord(pixel);
    if (!xAxis->range().contains(step) || m_scene.trace.lastStep() < 0)
        return {};
    for (const PinTrace& pin : m_scene.pins) { // its line can be hit however dense the steps are
        if (pin.parting && std::abs(xAxis->coordToPixel(*pin.parting) - pixel) < 3)
            return pin.parting;
    }
    return std::clamp(qRound(step), 0, m_scene.trace.lastStep());
}

void LanesPlot::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        m_drag = {event->position().x(), m_zoom.range()};
}

// With nothing to pan, a drag scrubs through the steps instead.
void LanesPlot::mouseMoveEvent(QMouseEvent* event)
{
    const double x = event->position().x();
    m_pointer = m_drag ? std::nullopt : std::optional(event->position());
    if (m_drag && m_zoom.isZoomed()) {
        const double moved = x - m_drag->startPixel;
        m_drag->isPanning = m_drag->isPanning || std::abs(moved) > 4;
        if (m_drag->isPanning)
            m_zoom.show(m_drag->startRange
                        - moved * m_drag->startRange.size() / axisRect()->width());
    } else if (const std::optional<int> step = stepAt(x); m_drag && step) {
        m_lab.playback().select(*step);
    }
    redrawOverlay();
}

void LanesPlot::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<Drag> drag = std::exchange(m_drag, {});
    if (const auto step = stepAt(event->position().x()); drag && !drag->isPanning && step)
        m_lab.playback().select(*step);
}

void LanesPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    m_zoom.reset();
}

void LanesPlot::wheelEvent(QWheelEvent* event)
{
    m_zoom.scale(std::pow(0.75, event->angleDelta().y() / 120.0),
                 xAxis->pixelToCoord(event->position().x()));
    m_zoom.show(m_zoom.range() - m_zoom.range().size() * event->angleDelta().x() / 1200);
}

void LanesPlot::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: m_zoom.scale(0.5, m_lab.playback().step()); break;
    case Qt::Key_Minus: m_zoom.scale(2, m_lab.playback().step()); break;
    case Qt::Key_0: m_zoom.reset(); break;
    default: Plot::keyPressEvent(event);
    }
}

void LanesPlot::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    redrawOverlay();
}

} // namespace nms

#include "ui/convergence/error_lanes.h"

#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

/// No method here converges faster in the end. A higher figure is one lucky step.
constexpr double highestOrderShown = 3.5;

double orderOnScale(const IterateError& error)
{
    const double order = error.order.value_or(std::numeric_limits<double>::quiet_NaN());
    return order > highestOrderShown ? infinity : order;
}

/// Calls `visit` with each step that is shown and has an error: with the last of each column.
void forEachError(const LaneScene& scene,
                  const std::function<void(int, const IterateError&)>& visit)
{
    for (const Stretch& column : scene.columns) {
        if (column.last < std::ssize(scene.trace.errors()))
            visit(column.last, scene.trace.errors()[column.last]);
    }
}

/// Centred above the point, or as nearly as the lane allows, if it is no wider than `room`.
void writeAbove(QCPPainter& painter, const QString& text, QPointF point, double room,
                const QRect& lane)
{
    const double width = QFontMetricsF(painter.font()).horizontalAdvance(text);
    painter.setPen(theme().ink);
    if (width + 1 <= room)
        painter.drawText(
            QPointF(std::min(point.x() - width / 2, lane.right() - width), point.y() - 3), text);
}

/// A step's width. The last step has the figure that matters most, and no neighbour to its right.
double roomAt(const LaneScene& scene, int step)
{
    return (step == scene.trace.lastStep() ? 2 : 1) * scene.pixelsPerStep;
}

} // namespace

QString digitsText(const IterateError& error)
{
    return (error.distance ? "" : "≥") + QString::number(error.digits);
}

ErrorLane::ErrorLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene)
    : RunLane(plot, area, heading, scene,
              {&TracePoint::error, "error", "too small to measure", "the error overflows"})
{
}

void ErrorLane::refresh()
{
    refreshRuns({});
    std::vector<LegendEntry> entries;
    if (!scene().trace.errors().empty()) {
        entries.push_back({"‖xₖ − x*‖", Mark::Disc, theme().accent, runPen()});
        if (!scene().trace.abandoned().empty())
            entries.push_back({"return", Mark::Cross, theme().failure});
        entries = withPins(entries);
    }
    heading().setTitle("Error");
    heading().setLegend(entries);
}

DigitsLane::DigitsLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene)
    : Lane(plot, area, heading, scene)
{
    valueAxis().setTicker(QSharedPointer<IntegerTicker>::create());
    heading.setTitle("Correct digits");
    heading.setLegend({{.text = "of the least accurate unknown"}});
}

void DigitsLane::refresh()
{
    constexpr int mostDigits = std::numeric_limits<double>::digits10;
    const double headroom = mostDigits / std::max(1.5, lines() - 1); // for the number on a bar
    valueAxis().setRange(0, mostDigits + headroom);
    valueAxis().ticker()->setTickCount(std::max(2, qRound(lines() / 1.5)));
}

void DigitsLane::paint(QCPPainter& painter) const
{
    painter.setFont(plot().smallFont());
    const double half = std::max(0.5, std::min(0.35 * scene().pixelsPerStep, 14 * plot().unit()));
    forEachError(scene(), [&](int step, const IterateError& error) {
        const QPointF top = pixelOf(step, error.digits);
        painter.fillRect(
            QRectF(top - QPointF(half, 0), QPointF(top.x() + half, area().bottom() + 1)),
            theme().tint(theme().accent, error.distance ? 0.75 : 0.35));
        if (error.digits > 0)
            writeAbove(painter, digitsText(error), top, roomAt(scene(), step), area().rect());
    });
}

OrderLane::OrderLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene)
    : Lane(plot, area, heading, scene)
{
    valueAxis().setTicker(m_ticker);
    heading.setTitle("Observed order");
    heading.setLegend({{.text = "1 is linear, 2 quadratic"}});
}

void OrderLane::refresh()
{
    m_range = {};
    m_range.include(1);
    m_range.include(2);
    const std::vector<IterateError>& errors = scene().trace.errors();
    for (int step = scene().inView.first; step <= scene().inView.last && step < std::ssize(errors);
         ++step)
        m_range.include(orderOnScale(errors[step]));
    m_range.include(m_range.highest()
                    + (m_range.highest() - m_range.lowest()) / lines()); // for a number
    m_range.applyTo(valueAxis(), 1, lines());
    m_ticker->clear();
    for (int order = 1; m_range.scale().contains(order); ++order)
        m_ticker->addTick(order, QString::number(order));
}

void OrderLane::paint(QCPPainter& painter) const
{
    m_range.paintGutters(painter, plot(), valueAxis(), {}, {});
    painter.setFont(plot().smallFont());
    forEachError(scene(), [&](int step, const IterateError& error) {
        if (!error.order)
            return;
        const std::optional<Mark> edge = LogRange::edgeMark(orderOnScale(error));
        const QPointF point = pixelOf(step, m_range.place(orderOnScale(error)));
        drawMark(painter, {edge.value_or(Mark::Disc), theme().accent, 0.8 * markSize()}, point);
        if (!edge)
            writeAbove(painter, QString::number(*error.order, 'f', 1),
                       point - QPointF(0, markSize() / 3), scene().pixelsPerStep, area().rect());
    });
}

} // namespace nms

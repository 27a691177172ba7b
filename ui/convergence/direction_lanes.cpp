#include "ui/convergence/direction_lanes.h"

#include "ui/experiment/text.h"
#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

/// The span of a value over those steps of a column that have one kind of direction.
struct KindSpan {
    DirectionKind kind = DirectionKind::Newton;
    int count = 0;
    double lowest = infinity;
    double highest = -infinity;
};

/// In the order of the enumeration.
QVarLengthArray<KindSpan, 8> spansByKind(const StepTrace& trace, Stretch column,
                                         double TracePoint::* value)
{
    QVarLengthArray<KindSpan, 8> spans(static_cast<int>(DirectionKind::Path) + 1);
    for (int step = column.first; step <= column.last; ++step) {
        const TracePoint& point = trace[step];
        if (!point.kind || std::isnan(point.*value))
            continue;
        KindSpan& span = spans[static_cast<int>(*point.kind)];
        span = {*point.kind, span.count + 1, std::min(span.lowest, point.*value),
                std::max(span.highest, point.*value)};
    }
    spans.removeIf([](const KindSpan& span) { return span.count == 0; });
    return spans;
}

double middleOf(Stretch column)
{
    return (column.first + column.last) / 2.0;
}

/// A column's bar between two pixels, for where marks would overlap.
void fillBar(QCPPainter& painter, QPointF top, QPointF bottom, const QColor& colour)
{
    painter.fillRect(QRectF(top - QPointF(1, 1), bottom + QPointF(1, 1)).toRect(), colour);
}

} // namespace

LengthLane::LengthLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene)
    : Lane(plot, area, heading, scene)
{
    valueAxis().setTicker(QSharedPointer<DecadeTicker>::create());
    m_radius->setLineStyle(QCPGraph::lsStepCenter);
}

void LengthLane::refresh()
{
    const StepTrace& trace = scene().trace;
    LogRange radii;
    m_range = {};
    for (int step = scene().inView.first; step <= scene().inView.last; ++step) {
        m_range.include(trace[step].norm);
        radii.include(trace[step].delta);
    }
    // Δ can shrink by hundreds of decades, and matters only near ‖d‖.
    if (!radii.isEmpty()) {
        const double lowest = m_range.lowest() - 1;
        const double highest = m_range.highest() + 4;
        m_range.include(std::clamp(radii.lowest(), lowest, highest));
        m_range.include(std::clamp(radii.highest(), lowest, highest));
    }
    m_range.applyTo(valueAxis(), 1, lines());
    setCurve(*m_radius, trace, scene().columns, &TracePoint::delta);
    m_radius->setPen(plot().linePen(theme().reference, 2.2));

    std::vector<LegendEntry> entries;
    if (!radii.isEmpty())
        entries = {{"‖d‖", Mark::Disc, theme().ink}, {.text = "Δ", .line = m_radius->pen()}};
    heading().setTitle(radii.isEmpty() ? "Direction length ‖d‖"
                                       : "Direction length ‖d‖ and radius Δ");
    heading().setLegend(entries);
}

void LengthLane::paint(QCPPainter& painter) const
{
    m_range.paintGutters(painter, plot(), valueAxis(), "‖d‖ = 0", "‖d‖ overflows");
    for (const Stretch& column : scene().columns) {
        for (const KindSpan& span : spansByKind(scene().trace, column, &TracePoint::norm)) {
            const QColor colour = theme().colourOf(span.kind);
            const QPointF top = pixelOf(middleOf(column), m_range.place(span.highest));
            const Mark mark = LogRange::edgeMark(span.highest).value_or(Mark::Disc);
            if (isRoomy())
                drawMark(painter, {mark, colour, 0.9 * markSize()}, top);
            else
                fillBar(painter, top, pixelOf(middleOf(column), m_range.place(span.lowest)),
                        colour);
        }
    }
}

StepSizeLane::StepSizeLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading,
                           const LaneScene& scene)
    : Lane(plot, area, heading, scene)
{
    valueAxis().setTicker(QSharedPointer<HalvingTicker>::create());
}

void StepSizeLane::refresh()
{
    LogRange range;
    range.include(0);
    range.include(-2);
    for (int step = scene().inView.first; step <= scene().inView.last; ++step)
        range.include(scene().trace[step].alpha);
    range.applyTo(valueAxis(), 1, lines());
    heading().setTitle("Step size α");
    heading().setLegend(
        {{"free step", Mark::Ring, theme().ink}, {"line search", Mark::Square, theme().ink}});
}

void StepSizeLane::paint(QCPPainter& painter) const
{
    for (const Stretch& column : scene().columns) {
        for (const KindSpan& span : spansByKind(scene().trace, column, &TracePoint::alpha)) {
            const QColor colour = theme().colourOf(span.kind);
            const QPointF taken = pixelOf(middleOf(column), span.lowest);
            if (!isRoomy()) {
                fillBar(painter, pixelOf(middleOf(column), span.highest), taken, colour);
                continue;
            }
            const bool isFree = scene().trace[column.first].move == Move::Free;
            painter.setPen(plot().linePen(colour, markSize() > 6 ? 1.5 : 0.8));
            painter.drawLine(QLineF(pixelOf(column.first, 0), taken));
            drawMark(painter, {isFree ? Mark::Ring : Mark::Square, colour, 0.9 * markSize()},
                     taken);
        }
    }
}

KindLane::KindLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene)
    : Lane(plot, area, heading, scene)
{
    valueAxis().setVisible(false);
}

void KindLane::refresh()
{
    std::vector<LegendEntry> entries;
    for (const DirectionKind kind : scene().trace.kinds())
        entries.push_back({label(kind), Mark::Square, theme().colourOf(kind)});
    heading().setTitle("Direction");
    heading().setLegend(entries);
    area().setMinimumSize(20, qRound(22 * plot().unit()));
    area().setMaximumSize(QWIDGETSIZE_MAX, qRound(22 * plot().unit()));
}

void KindLane::paint(QCPPainter& painter) const
{
    const int gap = scene().pixelsPerStep >= 8 ? 1 : 0;
    painter.setAntialiasing(false);
    for (const Stretch& column : scene().columns) {
        const int left = qRound(pixelOf(column.first - 0.5)) + gap;
        const int width = std::max(1, qRound(pixelOf(column.last + 0.5)) - left - gap);
        // The kinds of a column share its height equally, so that one switch in a thousand shows.
        const auto spans = spansByKind(scene().trace, column, &TracePoint::norm);
        const double height =
            area().height() / static_cast<double>(std::max<qsizetype>(1, spans.size()));
        double top = area().top();
        for (const KindSpan& span : spans) {
            painter.fillRect(left, qRound(top), width, qRound(top + height) - qRound(top),
                             theme().colourOf(span.kind));
            top += height;
        }
    }
}

} // namespace nms

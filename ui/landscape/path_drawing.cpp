#include "ui/landscape/path_drawing.h"

#include "ui/theme/theme.h"

namespace nms {
namespace {

/// At most a few hundred segments along the moves that were kept. A restart is a jump, not a line.
QList<QLineF> outline(const Track& track, const std::vector<bool>& isUndone, int first, int last)
{
    const int stride = 1 + (last - first) / 200;
    QList<QLineF> segments;
    for (int step = first; step < last; step += stride) {
        if (track.run().steps[step].alpha && !isUndone[step])
            segments.emplace_back(track[step], track[std::min(step + stride, last)]);
    }
    return segments;
}

} // namespace

StepSpan StepSpan::around(int selected, int lastShown, int most)
{
    const int first = std::clamp(selected - most / 2, 0, std::max(0, lastShown - most));
    return {first, std::min(first + most, lastShown)};
}

QPen movePen(const MapPainter& painter, const StepRecord& step, bool isUndone)
{
    const QColor colour = theme().colourOf(step.direction->kind);
    return isUndone ? painter.pen(blend(colour, theme().muted, 0.45), 1.3, Qt::DashLine)
                    : painter.pen(colour, 2.2);
}

void markVisit(const MapPainter& painter, const StepRecord& step, const QPointF& position)
{
    const QColor colour = step.direction ? theme().colourOf(step.direction->kind) : theme().accent;
    if (step.move == Move::Return || step.move == Move::Restart)
        painter.mark(Mark::Cross, theme().failure, 10, position);
    else
        painter.mark(step.checked() ? Mark::Disc : Mark::Ring, colour, 6.5, position);
}

void drawPath(const MapPainter& painter, const Track& track, int selected, int lastShown)
{
    const std::vector<StepRecord>& steps = track.run().steps;
    const int last = std::min(lastShown, track.lastStep());
    const StepSpan span = StepSpan::around(selected, last);
    const std::vector<bool> isUndone = undoneMoves(track.run(), last);
    painter.lines(outline(track, isUndone, 0, span.first)
                      + outline(track, isUndone, span.last, last),
                  painter.pen(theme().accent, 1));

    for (const bool drawsUndone : {true, false}) { // what was kept lies on top
        for (int step = span.first; step < span.last; ++step) {
            if (steps[step].alpha && isUndone[step] == drawsUndone)
                painter.arrow({track[step], track[step + 1]},
                              movePen(painter, steps[step], drawsUndone));
        }
    }

    std::optional<QPointF> marked;
    for (int step = span.first; step <= span.last; ++step) {
        const QPointF pixel = painter.frame().toPixel(track[step]);
        if (marked && steps[step].alpha && (pixel - *marked).manhattanLength() < 4)
            continue;
        markVisit(painter, steps[step], track[step]);
        marked = pixel;
    }
}

void drawPlainPath(const MapPainter& painter, const Track& track, int lastShown, const QPen& pen)
{
    const int last = std::min(lastShown, track.lastStep());
    if (last < 0)
        return;
    const QList<QLineF> segments = outline(track, undoneMoves(track.run(), last), 0, last);
    painter.lines(segments, painter.pen(pen.color(), pen.widthF(), pen.style()));
    for (qsizetype i = 0; i < segments.size() && last <= 60; ++i)
        painter.mark(Mark::Disc, pen.color(), 4.5, segments[i].p1());
    painter.mark(Mark::Square, pen.color(), 6, track[last]);
}

} // namespace nms

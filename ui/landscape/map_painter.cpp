#include "ui/landscape/map_painter.h"

#include "ui/landscape/plane.h"
#include "ui/plots/plot.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

/// The part of a convex polygon in which the affine function `excess` is not positive.
QPolygonF cutBy(const QPolygonF& polygon, const auto& excess)
{
    QPolygonF kept;
    for (qsizetype i = 0; i < polygon.size(); ++i) {
        const QLineF edge(polygon[i], polygon[(i + 1) % polygon.size()]);
        const double from = excess(edge.p1());
        const double to = excess(edge.p2());
        if (from <= 0)
            kept << edge.p1();
        if ((from <= 0) != (to <= 0))
            kept << edge.pointAt(from / (from - to));
    }
    return kept;
}

} // namespace

double MapPainter::scale() const
{
    return std::max(m_plot.unit(), m_frame.area.height() > 520 ? 1.3 : 1);
}

QPen MapPainter::pen(const QColor& colour, double width, Qt::PenStyle style) const
{
    return {colour, width * scale(), style, Qt::FlatCap};
}

void MapPainter::lines(const QList<QLineF>& segments, const QPen& pen) const
{
    QList<QLineF> shown;
    for (const QLineF& segment : segments) {
        const QLineF line(m_frame.toPixel(segment.p1()), m_frame.toPixel(segment.p2()));
        if (const std::optional<QLineF> part = m_frame.clipped(line))
            shown << *part;
    }
    m_painter.setPen(pen);
    m_painter.drawLines(shown);
}

void MapPainter::arrow(const QLineF& segment, const QPen& pen) const
{
    const std::optional<QLineF> line =
        m_frame.clipped({m_frame.toPixel(segment.p1()), m_frame.toPixel(segment.p2())});
    if (!line || line->length() < 0.5)
        return;
    const double size = 4 * scale() + 2 * pen.widthF();
    const bool hasHead = line->length() > 1.8 * size && m_frame.shows(segment.p2());
    const QPointF along = (line->p2() - line->p1()) * (size / line->length());
    const QPointF aside(-0.42 * along.y(), 0.42 * along.x());
    const QPointF tip = line->p2() - 0.3 * along; // short of the point's own mark

    m_painter.setPen(pen);
    m_painter.drawLine(QLineF(line->p1(), hasHead ? tip - 0.9 * along : line->p2()));
    if (!hasHead)
        return;
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(pen.color());
    m_painter.drawPolygon(QPolygonF({tip, tip - along + aside, tip - along - aside}));
}

void MapPainter::mark(Mark shape, const QColor& colour, double size, const QPointF& position) const
{
    if (m_frame.shows(position))
        drawMark(m_painter, {shape, colour, size * scale()}, m_frame.toPixel(position));
}

void MapPainter::circle(const QPointF& centre, double radius, const QPen& pen) const
{
    const QRectF box = m_frame.toPixels({centre - QPointF(radius, radius), QSizeF(2, 2) * radius});
    const double side = std::max(box.width(), box.height());
    if (side < 4 || side > 40 * m_frame.area.width() || !box.intersects(m_frame.area))
        return;
    m_painter.setPen(pen);
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawEllipse(box);
}

void MapPainter::label(const QString& text, const QPointF& position, double markSize,
                       bool isLeft) const
{
    QFont font = m_plot.smallFont();
    font.setBold(true);
    const double gap = 0.45 * markSize * scale();
    const double across = isLeft ? -gap - QFontMetricsF(font).horizontalAdvance(text) : gap;
    const QPointF corner = m_frame.toPixel(position) + QPointF(across, -gap);
    QPainterPath outline;
    outline.addText(corner, font, text);
    m_painter.strokePath(
        outline, QPen(theme().canvas, 2.5 * scale(), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    m_painter.fillPath(outline, theme().ink);
}

// All parts share one set of lines x + y = c, so that they join without a seam.
void MapPainter::hatch(const QList<QRectF>& parts, const QColor& colour) const
{
    const double spacing = 6 * scale();
    QList<QLineF> strokes;
    for (const QRectF& part : parts) {
        const QRectF exact = m_frame.toPixels(part).normalized();
        QRectF box(QPointF(), exact.size().expandedTo({2 * spacing, 2 * spacing}));
        box.moveCenter(exact.center());
        for (int k = qCeil((box.left() + box.top()) / spacing);
             k * spacing < box.right() + box.bottom(); ++k) {
            const double from = std::max(box.left(), k * spacing - box.bottom());
            const double to = std::min(box.right(), k * spacing - box.top());
            strokes.emplace_back(from, k * spacing - from, to, k * spacing - to);
        }
    }
    m_painter.setPen(pen(colour, 0.8));
    m_painter.drawLines(strokes);
}

void MapPainter::selection(const QPointF& position) const
{
    if (!m_frame.shows(position))
        return;
    m_painter.setPen(pen(theme().ink, 1.2));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawEllipse(m_frame.toPixel(position), 11 * scale(), 11 * scale());
}

void MapPainter::image(const QImage& picture, const QRectF& part, bool isSmooth) const
{
    const QRectF target = m_frame.toPixels(part);
    if (std::max(target.width(), target.height()) > 30'000) // left over from far out
        return;
    m_painter.save();
    m_painter.setRenderHint(QPainter::SmoothPixmapTransform, isSmooth);
    m_painter.setAntialiasing(false);
    m_painter.drawImage(target.toRect(), picture);
    m_painter.restore();
}

void MapPainter::bounds(const Problem& problem, const Plane& plane, double veil) const
{
    const auto boundsAlong = [&](Qt::Orientation axis) {
        const std::optional<int> variable = plane.variable(axis);
        return variable ? problem.bounds()[*variable] : Bounds{};
    };
    const Bounds x = boundsAlong(Qt::Horizontal);
    const Bounds y = boundsAlong(Qt::Vertical);
    if (x.isFree() && y.isFree())
        return;

    // An edge that is infinite, or beyond the window, is drawn just outside it.
    const MapFrame wider{{}, m_frame.area.adjusted(-5, -5, 5, 5)};
    const QRectF box(wider.nearestInside(m_frame.toPixel({x.lower, y.upper})),
                     wider.nearestInside(m_frame.toPixel({x.upper, y.lower})));
    QPainterPath outside;
    outside.addRect(wider.area);
    outside.addRect(box);
    QColor wash = theme().canvas;
    wash.setAlphaF(static_cast<float>(veil));
    m_painter.fillPath(outside, wash);
    m_painter.setPen(pen(theme().ink, 1.2, Qt::DotLine));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRect(box);
}

void MapPainter::ranges(const Problem& problem, const Plane& plane,
                        std::vector<double> through) const
{
    const std::span<const AllowedRange> allowed = problem.allowedRanges();
    if (allowed.empty())
        return;

    // Each variable is an affine function of the pixel, which three corners fix.
    const QRectF room = m_frame.area.adjusted(-5, -5, 5, 5);
    const auto pointAt = [&](const QPointF& pixel) {
        plane.place(through, m_frame.toPosition(pixel));
        return through;
    };
    const std::vector<double> corner = pointAt(room.topLeft());
    const std::vector<double> right = pointAt(room.topRight());
    const std::vector<double> below = pointAt(room.bottomLeft());
    QPolygonF inside{room.topLeft(), room.topRight(), room.bottomRight(), room.bottomLeft()};
    for (std::size_t j = 0; j < allowed.size(); ++j) {
        const auto valueAt = [&](const QPointF& pixel) {
            return corner[j] + (right[j] - corner[j]) * (pixel.x() - room.left()) / room.width()
                   + (below[j] - corner[j]) * (pixel.y() - room.top()) / room.height();
        };
        const auto excess = [&](const QPointF& pixel) {
            return std::max(allowed[j].lower - valueAt(pixel), valueAt(pixel) - allowed[j].upper);
        };
        if (std::ranges::all_of(inside, [&](const QPointF& pixel) { return excess(pixel) <= 0; }))
            continue;
        inside =
            cutBy(inside, [&](const QPointF& pixel) { return allowed[j].lower - valueAt(pixel); });
        inside =
            cutBy(inside, [&](const QPointF& pixel) { return valueAt(pixel) - allowed[j].upper; });
    }

    QPainterPath outside;
    outside.addRect(room);
    outside.addPolygon(inside);
    QColor wash = outsideRangeColour();
    wash.setAlphaF(0.72F);
    m_painter.fillPath(outside, wash);
    m_painter.setPen(pen(theme().muted, 1));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawPolygon(inside);
}

QColor MapPainter::outsideRangeColour()
{
    return theme().tint(theme().muted, 0.3);
}

void MapPainter::note(const QString& text) const
{
    if (text.isEmpty())
        return;
    const QFontMetrics metrics(m_plot.smallFont());
    constexpr int flags = Qt::AlignLeft | Qt::TextWordWrap;
    const QRect place = metrics.boundingRect(m_frame.area.adjusted(7, 5, -7, -5), flags, text);
    QColor wash = theme().canvas;
    wash.setAlphaF(0.85F);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(wash);
    m_painter.drawRoundedRect(place.adjusted(-4, -2, 4, 2), 3, 3);
    m_painter.setFont(m_plot.smallFont());
    m_painter.setPen(theme().ink);
    m_painter.drawText(place, flags | Qt::TextDontClip, text);
}

} // namespace nms

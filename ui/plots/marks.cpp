#include "ui/plots/marks.h"

#include "ui/theme/theme.h"

#include <numbers>

namespace nms {
namespace {

// QCustomPlot scales a custom shape so that 6 of its units make the size.
QPainterPath closedPath(const QList<QPointF>& corners)
{
    QPainterPath path;
    path.addPolygon(corners);
    path.closeSubpath();
    return path;
}

QPainterPath crossPath()
{
    QList<QPointF> corners;
    for (int arm = 0; arm < 4; ++arm) {
        const QTransform turn = QTransform().rotate(45 + 90 * arm);
        corners << turn.map(QPointF(1, -1)) << turn.map(QPointF(3.8, -1))
                << turn.map(QPointF(3.8, 1));
    }
    return closedPath(corners);
}

QPainterPath hatchPath()
{
    QPainterPath path;
    for (const QLineF& line : {QLineF(-3, 0, 0, -3), QLineF(-3, 3, 3, -3), QLineF(0, 3, 3, 0)}) {
        path.moveTo(line.p1());
        path.lineTo(line.p2());
    }
    return path;
}

QPainterPath starPath()
{
    QList<QPointF> corners;
    for (int i = 0; i < 10; ++i) {
        const double angle = i * std::numbers::pi / 5;
        corners << (i % 2 == 0 ? 4 : 1.7) * QPointF(std::sin(angle), -std::cos(angle));
    }
    return closedPath(corners);
}

QCPScatterStyle scatterStyle(Mark mark, const QColor& colour, double size)
{
    const QPen outline(colour, size / 5);
    const QPen none(Qt::NoPen);
    switch (mark) {
    case Mark::Disc: return {QCPScatterStyle::ssCircle, none, colour, size};
    case Mark::Ring: return {QCPScatterStyle::ssCircle, outline, theme().canvas, 0.8 * size};
    case Mark::Square: return {QCPScatterStyle::ssSquare, none, colour, 0.95 * size};
    case Mark::Cross: return {crossPath(), none, colour, 1.1 * size};
    case Mark::Star: {
        const Theme& edging = colour == theme().canvas ? theme() : lightTheme(); // basins are pale
        return {starPath(), QPen(edging.ink, 0.45), colour, size};
    }
    case Mark::Hatch: return {hatchPath(), QPen(colour, 0.6), Qt::NoBrush, size};
    case Mark::Below: return {closedPath({{-3.2, -2.6}, {3.2, -2.6}, {0, 3}}), none, colour, size};
    case Mark::Above: return {closedPath({{-3.2, 2.6}, {3.2, 2.6}, {0, -3}}), none, colour, size};
    }
    Q_UNREACHABLE();
}

void drawShape(QCPPainter& painter, const MarkStyle& mark, const QPointF& position)
{
    const QCPScatterStyle style = scatterStyle(mark.shape, mark.colour, mark.size);
    style.applyTo(&painter, Qt::NoPen);
    style.drawShape(&painter, position);
}

/// A mark is placed to within this fraction of a pixel, and its size is rounded to it.
constexpr int partsOfPixel = 4;

/// The mark as a picture, whose middle lies `shift` parts of a pixel beyond that of the picture.
QImage spriteOf(MarkStyle mark, QPoint shift, double pixelRatio)
{
    static QCache<QList<uint>, QImage> sprites(2000);
    const int size = qRound(mark.size * partsOfPixel);
    const QList<uint> key{static_cast<uint>(mark.shape),
                          mark.colour.rgba(),
                          theme().canvas.rgba(),
                          static_cast<uint>(size),
                          static_cast<uint>(shift.x()),
                          static_cast<uint>(shift.y()),
                          static_cast<uint>(100 * pixelRatio)};
    if (const QImage* known = sprites[key])
        return *known;

    mark.size = 1.0 * size / partsOfPixel;
    const int reach = qCeil((0.8 * mark.size + 1) * pixelRatio) + 1;
    QImage sprite(2 * reach, 2 * reach, QImage::Format_ARGB32_Premultiplied);
    sprite.setDevicePixelRatio(pixelRatio);
    sprite.fill(Qt::transparent);
    QCPPainter painter(&sprite);
    painter.setRenderHint(QPainter::Antialiasing);
    drawShape(painter, mark, (QPointF(reach, reach) + QPointF(shift) / partsOfPixel) / pixelRatio);
    painter.end();
    sprites.insert(key, new QImage(sprite));
    return sprite;
}

} // namespace

// A long run has hundreds of marks, and copying one takes a tenth of the time of drawing it.
void drawMark(QCPPainter& painter, const MarkStyle& mark, const QPointF& position)
{
    const bool isOnScreen = !painter.modes().testFlag(QCPPainter::pmNoCaching)
                            && painter.paintEngine()->type() == QPaintEngine::Raster;
    if (!isOnScreen || !QRectF(painter.window()).contains(position)) {
        drawShape(painter, mark, position);
        return;
    }
    const double ratio = painter.device()->devicePixelRatioF();
    const QPointF origin = painter.worldTransform().map(QPointF());
    const QPoint parts = ((origin + position) * ratio * partsOfPixel).toPoint();
    const QPoint pixel(parts.x() / partsOfPixel, parts.y() / partsOfPixel);
    const QImage sprite = spriteOf(mark, parts - pixel * partsOfPixel, ratio);
    const QPointF corner = pixel - QPoint(sprite.width(), sprite.height()) / 2;
    painter.drawImage(corner / ratio - origin, sprite);
}

} // namespace nms

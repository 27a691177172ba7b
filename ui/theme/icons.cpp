#include "ui/theme/icons.h"

#include "ui/theme/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>

namespace nms {
namespace {

/// Shapes on a grid from −8 to 8.
struct Drawing {
    QList<QList<QPointF>> filled;
    QList<QList<QPointF>> stroked;
};

Drawing drawingOf(Glyph glyph)
{
    switch (glyph) {
    case Glyph::Play: return {.filled = {{{-4, -5.5}, {5.5, 0}, {-4, 5.5}}}};
    case Glyph::Pause:
        return {
            .filled = {{{-4, -5}, {-2, -5}, {-2, 5}, {-4, 5}}, {{2, -5}, {4, -5}, {4, 5}, {2, 5}}}};
    case Glyph::StepBack: return {.stroked = {{{2, -4.5}, {-2.5, 0}, {2, 4.5}}}};
    case Glyph::StepForward: return {.stroked = {{{-2, -4.5}, {2.5, 0}, {-2, 4.5}}}};
    case Glyph::ToStart:
        return {.stroked = {{{4, -4.5}, {-0.5, 0}, {4, 4.5}}, {{-4, -4.5}, {-4, 4.5}}}};
    case Glyph::ToEnd:
        return {.stroked = {{{-4, -4.5}, {0.5, 0}, {-4, 4.5}}, {{4, -4.5}, {4, 4.5}}}};
    case Glyph::Reset: {
        QPainterPath arc;
        arc.arcMoveTo(-5, -5, 10, 10, 150);
        arc.arcTo(-5, -5, 10, 10, 150, -300);
        return {.stroked = {arc.toSubpathPolygons().first(), {{-5, -6}, {-5, -2}, {-1, -2}}}};
    }
    case Glyph::Enlarge:
        return {.stroked = {{{1, -5}, {5, -5}, {5, -1}}, {{-1, 5}, {-5, 5}, {-5, 1}}}};
    case Glyph::Shrink:
        return {.stroked = {{{2, -6}, {2, -2}, {6, -2}}, {{-2, 6}, {-2, 2}, {-6, 2}}}};
    case Glyph::Close: return {.stroked = {{{-4, -4}, {4, 4}}, {{4, -4}, {-4, 4}}}};
    case Glyph::Folded: return {.stroked = {{{-2, -3.5}, {1.5, 0}, {-2, 3.5}}}};
    case Glyph::Unfolded: return {.stroked = {{{-3.5, -1.5}, {0, 2}, {3.5, -1.5}}}};
    }
    Q_UNREACHABLE();
}

class GlyphEngine : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : m_glyph(glyph) {}

    QIconEngine* clone() const override { return new GlyphEngine(m_glyph); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State /*state*/) override
    {
        const QColor colour =
            mode == QIcon::Disabled ? theme().line : blend(theme().ink, theme().muted, 0.4);
        const double scale = std::min(rect.width(), rect.height()) / 16.0;
        const Drawing drawing = drawingOf(m_glyph);

        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center());
        painter->scale(scale, scale);
        painter->setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->setBrush(colour);
        for (const auto& polygon : drawing.filled)
            painter->drawPolygon(polygon);
        for (const auto& polyline : drawing.stroked)
            painter->drawPolyline(polyline);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    Glyph m_glyph;
};

} // namespace

QIcon icon(Glyph glyph)
{
    return QIcon(new GlyphEngine(glyph));
}

} // namespace nms

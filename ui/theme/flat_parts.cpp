#include "ui/theme/flat_parts.h"

#include "ui/theme/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace nms::flat {
namespace {

constexpr double cornerRadius = 4;

bool has(const QStyleOption& option, QStyle::State state)
{
    return option.state.testFlags(state);
}

bool isHovered(const QStyleOption& option)
{
    return has(option, QStyle::State_MouseOver | QStyle::State_Enabled);
}

bool hasKeyboardFocus(const QStyleOption& option)
{
    return has(option, QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

void drawBox(QPainter& painter, const QRectF& rect, const QBrush& fill, const QColor& border,
             double radius = cornerRadius)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(fill);
    painter.setPen(border);
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

void drawPill(QPainter& painter, const QRectF& rect, const QColor& colour)
{
    const double radius = std::min(rect.width(), rect.height()) / 2;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(colour);
    painter.setPen(Qt::NoPen);
    painter.drawRoundedRect(rect, radius, radius);
    painter.restore();
}

void drawStroke(QPainter& painter, const QPolygonF& points, const QPointF& centre,
                const QColor& colour)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(points.translated(centre));
    painter.restore();
}

QColor borderOf(const QStyleOption& option, bool isFocused)
{
    if (isFocused)
        return theme().accent;
    return isHovered(option) ? blend(theme().line, theme().muted, 0.5) : theme().line;
}

QColor fillOf(const QStyleOption& option)
{
    return has(option, QStyle::State_Enabled) ? theme().canvas : theme().panel;
}

} // namespace

void drawField(QPainter& painter, const QStyleOption& option, bool isInvalid)
{
    if (isInvalid)
        drawBox(painter, option.rect, theme().tint(theme().failure), theme().failure);
    else
        drawBox(painter, option.rect, fillOf(option),
                borderOf(option, has(option, QStyle::State_HasFocus)));
}

void drawButton(QPainter& painter, const QStyleOption& option)
{
    const bool isDown = has(option, QStyle::State_Sunken) || has(option, QStyle::State_On);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    const bool isDefault =
        button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton);
    drawBox(painter, option.rect, isDown ? theme().tint(theme().accent) : fillOf(option),
            borderOf(option, isDefault || hasKeyboardFocus(option)));
}

void drawToolButton(QPainter& painter, const QStyleOption& option)
{
    const bool isDown = has(option, QStyle::State_Sunken) || has(option, QStyle::State_On);
    if (!isDown && !isHovered(option))
        return;
    QColor wash = isDown ? theme().accent : theme().muted;
    wash.setAlphaF(0.16F);
    drawBox(painter, option.rect, wash, Qt::transparent);
}

void drawFocusRing(QPainter& painter, const QStyleOption& option)
{
    if (has(option, QStyle::State_KeyboardFocusChange))
        drawBox(painter, option.rect, Qt::NoBrush, theme().accent);
}

void drawCheckBox(QPainter& painter, const QStyleOption& option)
{
    if (!has(option, QStyle::State_On)) {
        drawBox(painter, option.rect, fillOf(option), theme().muted, 3);
        return;
    }
    const QColor colour = has(option, QStyle::State_Enabled) ? theme().accent : theme().line;
    drawBox(painter, option.rect, colour, colour, 3);
    drawStroke(painter, QList<QPointF>{{-3.5, 0}, {-1, 2.5}, {3.5, -2.5}},
               QRectF(option.rect).center(), theme().canvas);
}

void drawComboBox(QPainter& painter, const QStyleOption& option)
{
    drawBox(painter, option.rect, fillOf(option), borderOf(option, hasKeyboardFocus(option)));
    const QRectF rect = option.rect;
    drawStroke(painter, QList<QPointF>{{-3.5, -1.5}, {0, 2}, {3.5, -1.5}},
               {rect.right() - 13, rect.center().y()}, theme().muted);
}

void drawSlider(QPainter& painter, const QStyleOptionSlider& option, const QRect& handle)
{
    const QColor colour = has(option, QStyle::State_Enabled) ? theme().accent : theme().line;
    const QPointF centre(QRectF(handle).center().x(), QRectF(option.rect).center().y());
    QRectF track(option.rect.left() + 1, centre.y() - 2, option.rect.width() - 2, 4);
    drawPill(painter, track, theme().line);
    track.setRight(centre.x());
    if (option.tickPosition
        == QSlider::NoTicks) // a filled track would compete with what is above it
        drawPill(painter, track, colour);

    const bool isActive = isHovered(option) || has(option, QStyle::State_Sunken);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 2));
    painter.setBrush(isActive ? theme().tint(colour, 0.25) : theme().canvas);
    if (hasKeyboardFocus(option))
        painter.setBrush(colour);
    painter.drawEllipse(centre, 6.8, 6.8);
    painter.restore();
}

void drawScrollBar(QPainter& painter, const QStyleOptionSlider& option, const QRect& handle)
{
    if (option.minimum != option.maximum) {
        drawPill(painter, handle.adjusted(2, 2, -2, -2),
                 blend(theme().line, theme().muted, isHovered(option) ? 0.7 : 0.2));
    }
}

void drawProgressBar(QPainter& painter, const QStyleOptionProgressBar& option)
{
    QRectF bar(option.rect.left(), QRectF(option.rect).center().y() - 3, option.rect.width(), 6);
    drawPill(painter, bar, theme().line);
    if (option.progress > option.minimum && option.maximum > option.minimum) {
        const double share =
            1.0 * (option.progress - option.minimum) / (option.maximum - option.minimum);
        bar.setWidth(std::max(bar.height(), bar.width() * share));
        drawPill(painter, bar, theme().accent);
    }
}

void drawTab(QPainter& painter, const QStyleOptionTab& option)
{
    const bool isSelected = has(option, QStyle::State_Selected);
    const QRect rect = option.rect.adjusted(1, 0, -1, 0);
    if (isSelected) {
        const QColor fill = theme().tint(theme().accent, 0.14);
        drawBox(painter, rect, fill, hasKeyboardFocus(option) ? theme().accent : fill);
    }

    QColor text = isHovered(option) ? theme().ink : theme().muted;
    if (isSelected)
        text = theme().legible(theme().accent);
    if (!has(option, QStyle::State_Enabled))
        text = option.palette.color(QPalette::Disabled, QPalette::Text);
    painter.save();
    painter.setPen(text);
    painter.drawText(rect, Qt::AlignCenter | Qt::TextHideMnemonic, option.text);
    painter.restore();
}

} // namespace nms::flat

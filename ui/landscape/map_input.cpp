#include "ui/landscape/map_input.h"

#include "ui/experiment/document.h"
#include "ui/landscape/map_painter.h"
#include "ui/landscape/map_plot.h"
#include "ui/landscape/map_view.h"
#include "ui/plots/callout.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

constexpr double zoomPerNotch = 1.25;

/// In pixels, for an arrow key.
std::optional<QPointF> arrowDirection(int key)
{
    switch (key) {
    case Qt::Key_Left: return QPointF(-1, 0);
    case Qt::Key_Right: return QPointF(1, 0);
    case Qt::Key_Up: return QPointF(0, -1);
    case Qt::Key_Down: return QPointF(0, 1);
    default: return std::nullopt;
    }
}

bool isMapKey(const QKeyEvent& event)
{
    const QList<int> others{Qt::Key_Plus, Qt::Key_Equal, Qt::Key_Minus, Qt::Key_0};
    return !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)
           && (arrowDirection(event.key()) || others.contains(event.key()));
}

} // namespace

bool MapInput::take(QEvent& event)
{
    switch (event.type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick: press(static_cast<QMouseEvent&>(event)); return true;
    case QEvent::MouseMove: move(static_cast<QMouseEvent&>(event).position()); return true;
    case QEvent::MouseButtonRelease: release(static_cast<QMouseEvent&>(event)); return true;
    case QEvent::Wheel: turnWheel(static_cast<QWheelEvent&>(event)); return true;
    case QEvent::ShortcutOverride: // the window has its own use for the arrows
    case QEvent::KeyPress:
        if (!m_map.scene() || !isMapKey(static_cast<QKeyEvent&>(event)))
            break;
        if (event.type() == QEvent::KeyPress)
            pressKey(static_cast<QKeyEvent&>(event));
        event.accept();
        return true;
    case QEvent::NativeGesture:
        if (const auto& pinch = static_cast<QNativeGestureEvent&>(event);
            m_map.scene() && pinch.gestureType() == Qt::ZoomNativeGesture)
            zoomAbout(m_map.frame().window.center(), 1 + pinch.value());
        break;
    case QEvent::Leave: hover(std::nullopt); break;
    case QEvent::Hide: endDrag(); break;
    case QEvent::FocusIn:
    case QEvent::FocusOut: m_map.invalidate(); break;
    default: break;
    }
    return false;
}

void MapInput::paintStart(QCPPainter& painter, int side) const
{
    // A start beyond the window waits at its edge, dotted, where it can still be grabbed.
    const bool isShown = m_map.frame(side).shows(m_map.scene()->plane.project(start()));
    painter.setPen(m_map.linePen(theme().ink, 2, isShown ? Qt::SolidLine : Qt::DotLine));
    painter.setBrush(theme().canvas);
    const double radius = 6.5 * MapPainter(painter, m_map, m_map.frame(side)).scale();
    painter.drawEllipse(startPixel(side), radius, radius);
}

void MapInput::paintOverlay(QCPPainter& painter) const
{
    if (!m_map.scene()
        || painter.modes().testFlag(QCPPainter::pmNoCaching)) // no pointer in a figure
        return;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(m_map.linePen(theme().accent, 2));
    if (m_map.hasFocus())
        painter.drawRect(m_map.frame().area.united(m_map.frame(m_map.sides() - 1).area));

    const std::optional<int> side = m_pointer ? sideAt(*m_pointer) : std::nullopt;
    if (!side || m_drag)
        return;
    if (isOnStart(*m_pointer, *side)) {
        painter.drawEllipse(startPixel(*side), 11 * m_map.unit(), 11 * m_map.unit());
        drawCallout(painter, m_map, *m_pointer, {"Start", "Drag to move it"});
    } else if (const QStringList lines = m_map.describe(*m_pointer, *side); !lines.isEmpty()) {
        drawCallout(painter, m_map, *m_pointer, lines);
    }
}

void MapInput::press(const QMouseEvent& event)
{
    const QPointF pixel = event.position();
    const std::optional<int> side = sideAt(pixel);
    if (!side || event.button() != Qt::LeftButton)
        return;
    endDrag();
    m_drag = Drag{.side = *side, .pressed = pixel, .window = m_map.frame().window};
    if (isOnStart(pixel, *side))
        m_drag->grip = startPixel(*side) - pixel;
}

void MapInput::move(const QPointF& pixel)
{
    if (!m_drag || !m_map.scene()) {
        hover(pixel);
        return;
    }
    if (m_drag->kind == Drag::Kind::Undecided) {
        if ((pixel - m_drag->pressed).manhattanLength() < (m_drag->grip ? 2 : 5))
            return;
        m_drag->kind = m_drag->grip ? Drag::Kind::Start : Drag::Kind::Pan;
        m_map.setCursor(Qt::ClosedHandCursor);
        if (m_drag->grip)
            m_document.beginGesture();
    }

    if (isDraggingStart()) {
        moveStartTo(pixel + *m_drag->grip, m_drag->side);
        return;
    }
    const MapFrame pressed{m_drag->window, m_map.frame().area};
    const QPointF shift = pressed.toPosition(m_drag->pressed) - pressed.toPosition(pixel);
    chooseWindow(m_document, m_map.scene()->plane, pressed.window.translated(shift));
}

void MapInput::release(const QMouseEvent& event)
{
    if (!m_drag || event.button() != Qt::LeftButton)
        return;
    const Drag drag = *m_drag;
    endDrag();
    if (drag.kind == Drag::Kind::Undecided && drag.side < m_map.sides())
        m_map.click(drag.pressed, drag.side);
    hover(event.position());
}

void MapInput::turnWheel(QWheelEvent& event)
{
    const std::optional<int> side = sideAt(event.position());
    event.setAccepted(side.has_value());
    if (side && !m_drag)
        zoomAbout(m_map.frame(*side).toPosition(event.position()),
                  std::pow(zoomPerNotch, event.angleDelta().y() / 120.0));
}

void MapInput::pressKey(const QKeyEvent& event)
{
    const std::optional<QPointF> arrow = arrowDirection(event.key());
    if (arrow && event.modifiers().testFlag(Qt::ShiftModifier)) {
        const QPointF shift = m_map.frame().toPosition(40 * *arrow) - m_map.frame().toPosition({});
        chooseWindow(m_document, m_map.scene()->plane, m_map.frame().window.translated(shift));
        m_map.replot(Plot::rpQueuedRefresh); // the next key starts from this window
    } else if (arrow) {
        moveStartTo(startPixel(0) + 5 * *arrow, 0, true);
    } else if (event.key() == Qt::Key_0) {
        m_document.resetView(view_entry::window);
    } else {
        zoomAbout(m_map.frame().window.center(),
                  std::pow(zoomPerNotch, event.key() == Qt::Key_Minus ? -2 : 2));
    }
}

const std::vector<double>& MapInput::start() const
{
    return m_document.setup().start.pointIn(*m_map.scene()->model);
}

std::optional<int> MapInput::sideAt(const QPointF& pixel) const
{
    for (int side = 0; side < m_map.sides(); ++side) {
        if (m_map.frame(side).area.contains(pixel.toPoint()))
            return side;
    }
    // A start at the edge reaches over it.
    return m_map.scene() && isOnStart(pixel, 0) ? std::optional(0) : std::nullopt;
}

QPointF MapInput::startPixel(int side) const
{
    const QPointF position = m_map.scene()->plane.project(start());
    const MapFrame& on = m_map.frame(side);
    const int inset =
        on.shows(position) ? 0 : std::min({9, on.area.width() / 2, on.area.height() / 2});
    return MapFrame{{}, on.area.adjusted(inset, inset, -inset, -inset)}.nearestInside(
        on.toPixel(position));
}

bool MapInput::isOnStart(const QPointF& pixel, int side) const
{
    return QLineF(pixel, startPixel(side)).length() <= 14 * m_map.unit();
}

void MapInput::moveStartTo(const QPointF& pixel, int side, bool isRepeated)
{
    const MapFrame& on = m_map.frame(side);
    std::vector<double> moved = start();
    m_map.scene()->plane.place(moved, on.rounded(on.toPosition(on.nearestInside(pixel))));
    m_map.setStart(std::move(moved), "moving the start", isRepeated);
}

void MapInput::zoomAbout(const QPointF& position, double factor)
{
    const QRectF& window = m_map.frame().window;
    chooseWindow(m_document, m_map.scene()->plane,
                 {position + (window.topLeft() - position) / factor, window.size() / factor});
    m_map.replot(Plot::rpQueuedRefresh); // the next notch starts from this window
}

void MapInput::hover(const std::optional<QPointF>& pixel)
{
    m_pointer = pixel;
    const std::optional<int> side = pixel ? sideAt(*pixel) : std::nullopt;
    if (side)
        m_map.setCursor(isOnStart(*pixel, *side) ? Qt::OpenHandCursor : Qt::CrossCursor);
    else
        m_map.unsetCursor();
    m_map.redrawOverlay();
}

void MapInput::endDrag()
{
    const bool wasDraggingStart = isDraggingStart();
    m_drag.reset();
    if (!wasDraggingStart)
        return;
    m_document.endGesture();
    m_map.invalidate();
}

} // namespace nms

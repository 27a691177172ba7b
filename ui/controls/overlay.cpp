#include "ui/controls/overlay.h"

#include "ui/theme/theme.h"

#include <QFocusEvent>
#include <QPainter>

namespace nms {
namespace {

class FocusRing : public Overlay {
public:
    explicit FocusRing(QWidget& view)
        : Overlay(view, [](QPainter& painter, const QRect& area) {
              painter.setRenderHint(QPainter::Antialiasing);
              painter.setPen(QPen(theme().accent, 1.5));
              painter.drawRoundedRect(QRectF(area).adjusted(2, 2, -2, -2), 4, 4);
          })
    {
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (const auto* focus = dynamic_cast<QFocusEvent*>(event))
            setVisible(focus->gotFocus()
                       && (focus->reason() == Qt::TabFocusReason
                           || focus->reason() == Qt::BacktabFocusReason));
        return Overlay::eventFilter(watched, event);
    }
};

} // namespace

Overlay::Overlay(QWidget& covered, Paint paint) : QWidget(&covered), m_paint(std::move(paint))
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    resize(covered.size());
    covered.installEventFilter(this);
    hide();
}

bool Overlay::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        resize(parentWidget()->size());
    return false;
}

void Overlay::showEvent(QShowEvent* /*event*/)
{
    raise();
}

void Overlay::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    m_paint(painter, rect());
}

void addFocusRing(QWidget& view)
{
    new FocusRing(view);
}

} // namespace nms

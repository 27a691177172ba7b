#include "ui/session/file_drops.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QWidget>

namespace nms {

FileDrops::FileDrops(QWidget& window, QObject* parent) : QObject(parent), m_window(window)
{
    window.setAcceptDrops(true);
    QApplication::instance()->installEventFilter(this);
}

bool FileDrops::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
        return false;
    const auto* widget = qobject_cast<QWidget*>(watched);
    auto* drop = static_cast<QDropEvent*>(event);
    const QUrl url = drop->mimeData()->urls().value(0);
    if (!widget || widget->window() != &m_window || !url.isLocalFile())
        return false;

    drop->setDropAction(Qt::CopyAction); // a move would let the source delete the file
    drop->accept();
    if (type == QEvent::Drop)
        emit dropped(url.toLocalFile());
    return true;
}

} // namespace nms

#pragma once

#include <QObject>

class QWidget;

namespace nms {

/// Catches a file that is dropped anywhere on the window, even on a field that would take its
/// address for text.
class FileDrops : public QObject {
    Q_OBJECT

public:
    FileDrops(QWidget& window, QObject* parent);

signals:
    void dropped(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    const QWidget& m_window;
};

} // namespace nms

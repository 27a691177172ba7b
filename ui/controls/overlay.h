#pragma once

#include <QWidget>

#include <functional>

namespace nms {

/// A layer painted over the whole of a widget. It takes no input, and is hidden at first.
class Overlay : public QWidget {
public:
    using Paint = std::function<void(QPainter&, const QRect&)>;

    Overlay(QWidget& covered, Paint paint);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Paint m_paint;
};

/// Frames a view that has no other sign of it, while it has the focus that Tab gave it.
void addFocusRing(QWidget& view);

} // namespace nms

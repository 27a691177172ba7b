#pragma once

#include <QMenu>

namespace nms {

class Lab;

/// Playback, Stop and the pins.
class RunMenu : public QMenu {
public:
    RunMenu(Lab& lab, QWidget* parent);

    QAction& pinAction() { return *m_pin; }

private:
    QAction* m_pin;
};

} // namespace nms

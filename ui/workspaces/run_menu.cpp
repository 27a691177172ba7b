#include "ui/workspaces/run_menu.h"

#include "ui/experiment/lab.h"
#include "ui/panels/pin_actions.h"

namespace nms {

RunMenu::RunMenu(Lab& lab, QWidget* parent) : QMenu("&Run", parent)
{
    // The plain keys work too, where no control has a use for them: see MainWindow.
    Playback& playback = lab.playback();
    addAction("P&lay or Pause", Qt::CTRL | Qt::Key_Space, &playback, &Playback::togglePlaying);
    addAction("&Next Step", Qt::ALT | Qt::Key_Right, this, [&playback] { playback.moveBy(1); });
    addAction("Pre&vious Step", Qt::ALT | Qt::Key_Left, this, [&playback] { playback.moveBy(-1); });
    addAction("&First Step", Qt::ALT | Qt::Key_Home, this, [&playback] { playback.select(0); });
    addAction("Las&t Step", Qt::ALT | Qt::Key_End, this, [&playback] { playback.restore({}); });
    addSeparator();

    Runner& runner = lab.runner();
    QAction* stop = addAction("&Stop Solving", Qt::CTRL | Qt::Key_Period, &runner, &Runner::stop);
    connect(&runner, &Runner::changed, stop, [&runner, stop] {
        stop->setEnabled(runner.state() == Runner::State::Reading
                         || runner.state() == Runner::State::Running);
    });
    addSeparator();

    const QList<QAction*> pins = pinActions(lab.document(), this);
    addActions(pins);
    m_pin = pins.front();
    m_pin->setShortcut(Qt::CTRL | Qt::Key_P);
    pins.at(2)->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_P); // Algorithms 1–3
    m_pin->setToolTip("Keep this run in view, to compare with the next (Ctrl+P)");
}

} // namespace nms

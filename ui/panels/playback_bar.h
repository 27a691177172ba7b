#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace nms {

class Lab;
class Playback;

/// Play, pause, step, scrub and speed.
class PlaybackBar : public QWidget {
public:
    explicit PlaybackBar(Lab& lab);

protected:
    void changeEvent(QEvent* event) override;

private:
    void showPosition();

    Playback& m_playback;
    QToolButton* m_play;
    QSlider* m_scrubber;
    QLabel* m_position;
    QComboBox* m_speed;
};

} // namespace nms

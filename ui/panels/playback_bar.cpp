#include "ui/panels/playback_bar.h"

#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QSlider>
#include <QToolButton>

namespace nms {

PlaybackBar::PlaybackBar(Lab& lab)
    : m_playback(lab.playback()),
      m_play(iconButton(Glyph::Play, "Play (Space)")),
      m_scrubber(new QSlider(Qt::Horizontal)),
      m_position(plainLabel()),
      m_speed(new QComboBox)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 12, 4);
    row->setSpacing(2);
    const auto addButton = [&](QToolButton* button, auto act) {
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QToolButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    addButton(iconButton(Glyph::ToStart, "First step (Home)"), [this] { m_playback.select(0); });
    addButton(iconButton(Glyph::StepBack, "Previous step (←)"), [this] {
        m_playback.moveBy(-1);
    })->setAutoRepeat(true);
    addButton(m_play, [this] { m_playback.togglePlaying(); });
    addButton(iconButton(Glyph::StepForward, "Next step (→)"), [this] {
        m_playback.moveBy(1);
    })->setAutoRepeat(true);
    addButton(iconButton(Glyph::ToEnd, "Last step (End)"), [this] { m_playback.restore({}); });

    m_scrubber->setAccessibleName("Selected step");
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_speed->setAccessibleName("Playback speed");
    m_speed->setToolTip(m_speed->accessibleName());
    for (const double speed : {0.25, 0.5, 1.0, 2.0, 5.0, 20.0, 100.0, 1000.0})
        m_speed->addItem(displayText(speed, 4) + "×", speed);
    row->addSpacing(8);
    row->addWidget(m_scrubber, 1);
    row->addSpacing(8);
    row->addWidget(m_position);
    row->addSpacing(8);
    row->addWidget(m_speed);

    connect(m_scrubber, &QSlider::valueChanged, &m_playback, &Playback::select);
    connect(m_speed, &QComboBox::activated, this,
            [this] { m_playback.setSpeed(m_speed->currentData().toDouble()); });
    connect(&m_playback, &Playback::changed, this, &PlaybackBar::showPosition);
    showPosition();
}

void PlaybackBar::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        showPosition();
}

void PlaybackBar::showPosition()
{
    const QString action = m_playback.isPlaying() ? "Pause (Space)" : "Play (Space)";
    if (action != m_play->toolTip()) {
        m_play->setIcon(icon(m_playback.isPlaying() ? Glyph::Pause : Glyph::Play));
        m_play->setToolTip(action);
        m_play->setAccessibleName(action);
    }
    const QSignalBlocker silence(m_scrubber);
    m_scrubber->setMaximum(m_playback.lastStep());
    m_scrubber->setPageStep(std::max(1, m_playback.lastStep() / 10));
    m_scrubber->setValue(m_playback.step());
    m_speed->setCurrentIndex(m_speed->findData(m_playback.speed()));

    // As wide as it can get, so that the scrubber holds still under the pointer.
    const QString text = "step %1 of %2";
    const int widest = std::max(m_playback.lastStep(), 10);
    m_position->setFixedWidth(fontMetrics().horizontalAdvance(text.arg(widest).arg(widest)) + 2);
    m_position->setText(text.arg(m_playback.step()).arg(m_playback.lastStep()));
}

} // namespace nms

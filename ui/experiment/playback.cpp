#include "ui/experiment/playback.h"

#include <algorithm>
#include <cmath>

namespace nms {

Playback::Playback(QObject* parent) : QObject(parent)
{
    connect(&m_timer, &QTimer::timeout, this, &Playback::advance);
    setSpeed(1);
}

int Playback::step() const
{
    return std::clamp(m_chosen.value_or(m_lastStep), 0, m_lastStep);
}

void Playback::select(int step)
{
    m_timer.stop();
    moveTo(step);
}

void Playback::restore(std::optional<int> chosenStep)
{
    m_chosen = chosenStep;
    revealAll();
}

void Playback::play()
{
    const int from = m_isRevealing ? step() : 0;
    m_isRevealing = true;
    m_timer.start();
    moveTo(from);
}

void Playback::pause()
{
    m_timer.stop();
    emit changed();
}

void Playback::togglePlaying()
{
    if (isPlaying())
        pause();
    else
        play();
}

void Playback::setSpeed(double speed)
{
    constexpr double mostTicksPerSecond = 30;
    const double rate = speed * stepsPerSecond;
    m_speed = speed;
    m_stepsPerTick = static_cast<int>(std::ceil(rate / mostTicksPerSecond));
    m_timer.setInterval(static_cast<int>(1000 * m_stepsPerTick / rate));
    emit changed();
}

void Playback::setLastStep(int lastStep)
{
    m_lastStep = std::max(lastStep, 0);
    emit changed();
}

void Playback::revealAll()
{
    m_timer.stop();
    m_isRevealing = false;
    emit changed();
}

void Playback::moveTo(int step)
{
    if (step >= m_lastStep) {
        restore(std::nullopt);
        return;
    }
    m_chosen = std::max(step, 0);
    emit changed();
}

void Playback::advance()
{
    moveTo(step() + m_stepsPerTick);
}

} // namespace nms

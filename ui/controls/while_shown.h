#pragma once

#include <QEvent>
#include <QWidget>

#include <functional>
#include <utility>

namespace nms {

/// Brings a widget up to date at once if it is shown, and otherwise when it next is. A slider's
/// move then costs nothing in the views that are hidden.
class WhileShown : public QObject {
public:
    WhileShown(QWidget& view, std::function<void()> refresh)
        : QObject(&view), m_view(view), m_refresh(std::move(refresh))
    {
        view.installEventFilter(this);
    }

    void invalidate()
    {
        m_isStale = !m_view.isVisible();
        if (!m_isStale)
            m_refresh();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show && std::exchange(m_isStale, false))
            m_refresh();
        return false;
    }

private:
    QWidget& m_view;
    std::function<void()> m_refresh;
    bool m_isStale = true;
};

/// Calls `refresh` when the view is first shown, and after each signal in the manner of WhileShown.
template <typename Sender, typename Signal>
void followWhileShown(QWidget& view, const Sender& sender, Signal signal,
                      std::function<void()> refresh)
{
    auto* follower = new WhileShown(view, std::move(refresh));
    QObject::connect(&sender, signal, follower, &WhileShown::invalidate);
}

} // namespace nms

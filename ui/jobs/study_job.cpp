#include "ui/jobs/study_job.h"

#include <QEvent>
#include <QWidget>

namespace nms {

StudyJob::StudyJob(QWidget& view, std::function<Work()> prepare)
    : JobSlot(&view, std::chrono::milliseconds(100)), m_view(view), m_prepare(std::move(prepare))
{
    view.installEventFilter(this);
}

void StudyJob::invalidate()
{
    drop();
    m_isDue = !m_view.isVisible();
    if (m_isDue)
        return;
    if (Work work = m_prepare())
        startInBackground(std::move(work));
    else
        emit changed();
}

bool StudyJob::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show && m_isDue) {
        invalidate();
    } else if (event->type() == QEvent::Hide && !event->spontaneous() && isBusy()) {
        // Nothing is delivered here: a window also hides while it is being destroyed.
        drop();
        m_isDue = true;
    }
    return false;
}

} // namespace nms

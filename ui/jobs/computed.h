#pragma once

#include "ui/jobs/job_slot.h"

#include <QEvent>
#include <QWidget>

#include <memory>
#include <utility>

namespace nms {

/// What a view has a worker compute for it. The view asks its question whenever it refreshes, and a
/// job starts only if the question is new and the view is shown. The last answer stays until the
/// next one arrives, so nothing flickers.
template <typename Question, typename Answer>
class Computed : public JobSlot {
public:
    /// Hands the view an answer. A job may do so many times, each better than the last.
    using Publish = std::function<void(Answer)>;
    using Answering = std::function<void(const Question&, const Publish&, const std::stop_token&)>;

    /// `refresh` is called when there is news, and when the view is shown.
    Computed(QWidget& view, std::function<void()> refresh)
        : JobSlot(&view), m_view(view), m_refresh(std::move(refresh))
    {
        view.installEventFilter(this);
        connect(this, &JobSlot::changed, this, [this] {
            if (state() == State::Failed)
                m_fault = failure();
            if (std::exchange(m_hasNews, false) || state() == State::Failed)
                m_refresh();
        });
    }

    /// `work` runs on another thread, and must own what it reads. Says whether a job has started.
    bool ask(Question question, Answering work)
    {
        if (!m_view.isVisible() || (m_asked && *m_asked == question))
            return false;
        m_asked = std::make_shared<const Question>(std::move(question));
        startInBackground([this, asked = m_asked, work = std::move(work)](const Job& job) {
            const Publish publish = [&](Answer given) {
                job.post([this, asked, shared = std::make_shared<const Answer>(std::move(given))] {
                    m_answered = asked;
                    m_answer = shared;
                    m_fault.clear();
                    m_hasNews = true;
                });
            };
            work(*asked, publish, job.stop());
        });
        return true;
    }

    /// The latest answer and the question that it answers; both null before the first.
    const std::shared_ptr<const Answer>& answer() const { return m_answer; }
    const Question* question() const { return m_answered.get(); }

    /// Whether answer() is to the question last asked.
    bool isCurrent() const { return m_answered && m_answered == m_asked; }

    /// Why the latest job failed, until another one answers.
    const QString& fault() const { return m_fault; }

    /// What to show in place of an answer; empty if there is one.
    QString excuse() const { return m_fault.isEmpty() && !m_answer ? "Computing…" : m_fault; }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show) {
            m_refresh();
        } else if (event->type() == QEvent::Hide && isBusy()) {
            drop();
            m_asked.reset(); // so that the same question starts another job
        }
        return false;
    }

private:
    QWidget& m_view;
    std::function<void()> m_refresh;
    std::shared_ptr<const Question> m_asked;
    std::shared_ptr<const Question> m_answered;
    std::shared_ptr<const Answer> m_answer;
    QString m_fault;
    bool m_hasNews = false;
};

} // namespace nms

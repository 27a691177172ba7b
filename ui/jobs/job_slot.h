#pragma once

#include "solver/studies/workers.h"

#include <QTimer>

#include <condition_variable>
#include <future>
#include <mutex>
#include <vector>

namespace nms {

class JobSlot;

/// A running job's link to the GUI thread. Any thread may use it while the job lasts.
class Job {
public:
    const std::stop_token& stop() const { return m_stop; }
    Workers workers() const { return {.stop = m_stop}; }

    /// Calls `deliver` on the GUI thread, unless the job is stale by then. It waits while that
    /// thread has as many posts before it as it can take in within a frame.
    void post(std::function<void()> deliver) const { send(std::move(deliver), false); }

    void setProgress(double share) const;
    void countOneOf(std::size_t total) const;

private:
    friend JobSlot;
    Job(JobSlot& slot, quint64 number, std::stop_token stop);
    void send(std::function<void()> deliver, bool isLast) const;

    JobSlot* m_slot;
    quint64 m_number;
    std::stop_token m_stop;
};

/// Runs numbered jobs on a worker thread. A new job makes the last one stale: that one is asked to
/// stop, and whatever it still posts is dropped.
class JobSlot : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Running, Done, Cancelled, Failed };

    /// It must own what it reads, and touch its starter only inside Job::post(). It may throw.
    using Work = std::function<void(const Job&)>;

    /// Posts are delivered together once a `frame`, and when the job ends; with no frame, at once.
    explicit JobSlot(QObject* parent, std::chrono::milliseconds frame = {});
    ~JobSlot() override;

    void start(Work work);

    /// The same for work that the window and the main run go before. It begins once the frame in
    /// hand is painted, and at a low priority.
    void startInBackground(Work work);

    /// Asks the job to stop, but still takes what it posts.
    void requestStop() { m_stop.request_stop(); }

    /// Takes what the job has posted so far, and makes it stale.
    void cancel();

    /// Makes the job stale, and tells nobody.
    void drop();

    State state() const { return m_state; }
    bool isBusy() const { return m_state == State::Running; }
    double progress() const;

    /// What the job threw, as when memory ran out; empty unless it failed.
    const QString& failure() const { return m_failure; }

    /// Whether any slot below `root` is busy.
    static bool anyBusy(const QObject& root);

signals:
    /// After each delivery, each frame of a running job, and its end.
    void changed();

protected:
    void customEvent(QEvent* event) override;

private:
    friend Job;

    std::function<void()> nextJob(Work work);
    void release(std::function<void()> job);
    void makeStale();
    void addThread();
    void runWaitingJobs();
    void wake();
    bool deliver(); ///< says whether there was anything
    void end(State state, const QString& failure = {});

    // All that passes between the threads does so under this mutex. ThreadSanitizer can follow
    // that, which it cannot do through the locks inside Qt.
    mutable std::mutex m_mutex;
    std::condition_variable_any m_taken;
    std::function<void()> m_waitingJob;
    std::vector<std::function<void()>> m_posts;
    double m_progress = 0;
    quint64 m_number = 0;
    int m_threadsAtWork = 0;

    const bool m_deliversAtOnce;
    State m_state = State::Idle;
    QString m_failure;
    std::stop_source m_stop;
    QTimer m_frames;
    std::function<void()> m_heldJob;          ///< waits for the frame
    std::vector<std::future<void>> m_threads; ///< its own, so no job waits behind another slot's
};

} // namespace nms

#include "ui/jobs/job_slot.h"

#include <QCoreApplication>
#include <QThread>

#include <algorithm>
#include <optional>
#include <system_error>
#include <utility>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace nms {
namespace {

QString lackOfMemory()
{
    return QStringLiteral("There is not enough memory for this problem."); // allocates nothing
}

std::optional<QString> failureOf(const JobSlot::Work& work, const Job& job)
{
    try {
        work(job);
        return std::nullopt;
    } catch (const std::bad_alloc&) {
        return lackOfMemory();
    } catch (const std::exception& error) {
        return error.what();
    }
}

void yieldToTheWindow()
{
#ifdef Q_OS_LINUX
    // Linux ignores QThread's priorities, but keeps a nice value for each thread and those it
    // starts.
    setpriority(PRIO_PROCESS, 0, 10);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

// Plots are redrawn in one round of the event loop, and reach the screen in the next.
constexpr auto newsEvent = QEvent::User;
constexpr auto redrawnEvent = static_cast<QEvent::Type>(QEvent::User + 1);
constexpr auto paintedEvent = static_cast<QEvent::Type>(QEvent::User + 2);

/// Behind any painting that is due, so that a stream of answers cannot hold a frame back.
void postBehindPainting(QObject* receiver, QEvent::Type type)
{
    QCoreApplication::postEvent(receiver, new QEvent(type), Qt::LowEventPriority - 1);
}

} // namespace

Job::Job(JobSlot& slot, quint64 number, std::stop_token stop)
    : m_slot(&slot), m_number(number), m_stop(std::move(stop))
{
}

void Job::send(std::function<void()> deliver, bool isLast) const
{
    constexpr std::size_t mostWaiting = 4000;
    std::unique_lock lock(m_slot->m_mutex);
    m_slot->m_taken.wait(lock, m_stop, [this] { return m_slot->m_posts.size() < mostWaiting; });
    if (m_number != m_slot->m_number)
        return;
    m_slot->m_posts.push_back(std::move(deliver));
    if (isLast || m_slot->m_deliversAtOnce)
        m_slot->wake();
}

void Job::setProgress(double share) const
{
    const std::scoped_lock lock(m_slot->m_mutex);
    if (m_number == m_slot->m_number)
        m_slot->m_progress = share;
}

void Job::countOneOf(std::size_t total) const
{
    const std::scoped_lock lock(m_slot->m_mutex);
    if (m_number == m_slot->m_number)
        m_slot->m_progress += 1 / static_cast<double>(total);
}

JobSlot::JobSlot(QObject* parent, std::chrono::milliseconds frame)
    : QObject(parent), m_deliversAtOnce(frame.count() == 0)
{
    m_frames.setInterval(frame);
    connect(&m_frames, &QTimer::timeout, this, [this] {
        deliver();
        emit changed();
    });
}

JobSlot::~JobSlot()
{
    makeStale();
    m_threads.clear(); // waits for them
}

void JobSlot::start(Work work)
{
    release(nextJob(std::move(work)));
}

void JobSlot::startInBackground(Work work)
{
    m_heldJob = nextJob([work = std::move(work)](const Job& job) {
        yieldToTheWindow();
        work(job);
    });
    postBehindPainting(this, redrawnEvent);
}

std::function<void()> JobSlot::nextJob(Work work)
{
    makeStale();
    m_stop = {};
    m_state = State::Running;
    m_failure.clear();
    // Not restarted if it is running, or a steady stream of slow jobs would never show a frame.
    if (!m_deliversAtOnce && !m_frames.isActive())
        m_frames.start();

    return [this, job = Job(*this, m_number, m_stop.get_token()), work = std::move(work)] {
        const std::optional<QString> failure = failureOf(work, job);
        const State last = failure ? State::Failed : State::Done;
        job.send([=, this] { end(last, failure.value_or("")); }, true);
    };
}

void JobSlot::release(std::function<void()> job)
{
    const std::scoped_lock lock(m_mutex);
    m_waitingJob = std::move(job);
    // The second thread lets a job begin while a stale one finishes a long factorization.
    if (m_threadsAtWork < 2)
        addThread();
}

// Not from a QThreadPool, which keeps quiet when a thread cannot start and lets its job wait for
// ever.
void JobSlot::addThread()
{
    std::erase_if(m_threads, [](const std::future<void>& thread) {
        return thread.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    try {
        m_threads.reserve(m_threads.size() + 1);
        m_threads.push_back(std::async(std::launch::async, &JobSlot::runWaitingJobs, this));
        ++m_threadsAtWork;
    } catch (const std::system_error&) {
        if (m_threadsAtWork > 0)
            return;
        m_posts.emplace_back([this] { end(State::Failed, lackOfMemory()); });
        wake();
    }
}

void JobSlot::cancel()
{
    if (!isBusy())
        return;
    deliver();
    makeStale();
    if (isBusy())
        end(State::Cancelled);
    emit changed();
}

void JobSlot::drop()
{
    makeStale();
    end(State::Idle);
}

double JobSlot::progress() const
{
    const std::scoped_lock lock(m_mutex);
    return m_progress;
}

bool JobSlot::anyBusy(const QObject& root)
{
    return std::ranges::any_of(root.findChildren<JobSlot*>(), &JobSlot::isBusy);
}

void JobSlot::makeStale()
{
    {
        const std::scoped_lock lock(m_mutex);
        ++m_number;
        m_waitingJob = {};
        m_posts.clear();
        m_progress = 0;
    }
    m_heldJob = {};
    m_stop.request_stop();
}

void JobSlot::runWaitingJobs()
{
    std::unique_lock lock(m_mutex);
    while (std::function<void()> job = std::exchange(m_waitingJob, {})) {
        lock.unlock();
        std::exchange(job, {})();
        lock.lock(); // after the job has let go of all that it held
    }
    --m_threadsAtWork;
}

void JobSlot::wake()
{
    postBehindPainting(this, newsEvent);
}

void JobSlot::customEvent(QEvent* event)
{
    if (event->type() == redrawnEvent)
        postBehindPainting(this, paintedEvent);
    else if (event->type() == paintedEvent && m_heldJob)
        release(std::exchange(m_heldJob, {}));
    else if (event->type() == newsEvent && deliver())
        emit changed();
}

bool JobSlot::deliver()
{
    std::unique_lock lock(m_mutex);
    const auto posts = std::exchange(m_posts, {});
    m_taken.notify_all();
    lock.unlock();
    // A delivery may start the next job, which makes the rest stale.
    try {
        for (const quint64 number = m_number; const std::function<void()>& post : posts) {
            if (number == m_number)
                post();
        }
    } catch (const std::bad_alloc&) {
        makeStale();
        end(State::Failed, lackOfMemory());
    }
    return !posts.empty();
}

void JobSlot::end(State state, const QString& failure)
{
    m_frames.stop();
    m_state = state;
    m_failure = failure;
}

} // namespace nms

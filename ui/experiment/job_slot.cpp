#include "ui/experiment/job_slot.h"

#include <algorithm>

namespace nms {
namespace {

void runGuarded(const std::function<void(const Job&)>& work, const Job& job, JobSlot* slot)
{
    try {
        work(job);
    } catch (const std::bad_alloc&) {
        job.post([slot] { emit slot->failed("There is not enough memory for this problem."); });
    } catch (const std::exception& error) {
        job.post([slot, message = QString(error.what())] { emit slot->failed(message); });
    }
}

} // namespace

Job::Job(JobSlot& slot, quint64 number, std::stop_token stop)
    : m_slot(&slot), m_number(number), m_stop(std::move(stop))
{
}

void Job::post(std::function<void()> deliver) const
{
    QMetaObject::invokeMethod(
        m_slot,
        [slot = m_slot, number = m_number, deliver = std::move(deliver)] {
            if (number == slot->m_number)
                deliver();
        },
        Qt::QueuedConnection);
}

JobSlot::JobSlot(QObject* parent) : QObject(parent)
{
    // The second thread lets a job begin while a stale one finishes a long factorization.
    m_threads.setMaxThreadCount(2);
}

JobSlot::~JobSlot()
{
    cancel();
    m_threads.waitForDone();
}

void JobSlot::start(std::function<void(const Job&)> work)
{
    cancel();
    m_stop = {};
    m_isBusy = true;
    m_threads.start([this, job = Job(*this, m_number, m_stop.get_token()), work = std::move(work)] {
        runGuarded(work, job, this);
        job.post([this] {
            m_isBusy = false;
            emit finished();
        });
    });
}

void JobSlot::requestStop()
{
    m_stop.request_stop();
}

void JobSlot::cancel()
{
    ++m_number;
    m_isBusy = false;
    m_stop.request_stop();
    m_threads.clear();
}

bool JobSlot::anyBusy(const QObject& root)
{
    return std::ranges::any_of(root.findChildren<JobSlot*>(), &JobSlot::isBusy);
}

} // namespace nms

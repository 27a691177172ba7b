#include "ui/experiment/runner.h"

#include "solver/nms/solver.h"

#include <condition_variable>
#include <mutex>

namespace nms {

/// The buffer that a worker fills and the frame timer drains.
struct Runner::Feed {
    struct News {
        std::shared_ptr<const Model> model;
        std::vector<StepRecord> steps;
        std::optional<Result> result;
        std::optional<Fault> fault;
    };

    template <typename Change>
    void write(Change change)
    {
        const std::scoped_lock lock(mutex);
        change(news);
    }

    /// Waits while there are as many steps as the GUI thread can take in within a frame.
    void add(StepRecord step, const std::stop_token& stop)
    {
        constexpr std::size_t mostWaiting = 4000;
        std::unique_lock lock(mutex);
        taken.wait(lock, stop, [this] { return news.steps.size() < mostWaiting; });
        news.steps.push_back(std::move(step));
    }

    News take()
    {
        const std::scoped_lock lock(mutex);
        taken.notify_one();
        return std::exchange(news, {});
    }

    std::condition_variable_any taken;
    std::mutex mutex;
    News news;
};

Runner::Runner(QObject* parent) : QObject(parent)
{
    m_frameTimer.setInterval(std::chrono::milliseconds(33));
    connect(&m_frameTimer, &QTimer::timeout, this, &Runner::drain);
    // Most runs end long before the first frame, and show at once.
    connect(m_jobs, &JobSlot::finished, this, &Runner::drain);
    connect(m_jobs, &JobSlot::failed, this, [this](const QString& message) { fail({message}); });
}

void Runner::solve(const Setup& setup)
{
    if (setup == m_setup)
        return;
    m_setup = setup;
    m_feed = std::make_shared<Feed>();
    m_isFeedShown = false;

    const auto model = setup.problem.readsAs(m_modelSource) ? m_model : nullptr;
    m_jobs->start(
        [setup, model, feed = m_feed](const Job& job) { work(setup, model, *feed, job.stop()); });
    // Not restarted if it is running, or a steady drag on a slow problem would never show a frame.
    if (!m_frameTimer.isActive())
        m_frameTimer.start();
}

void Runner::stop()
{
    m_jobs->requestStop();
}

void Runner::work(const Setup& setup, std::shared_ptr<const Model> model, Feed& feed,
                  const std::stop_token& stop)
{
    const auto report = [&](Fault fault) {
        feed.write([&](Feed::News& news) { news.fault = std::move(fault); });
    };
    HistoryBudget budget;
    const auto record = [&](StepRecord step) {
        budget.admit(step);
        feed.add(std::move(step), stop);
    };

    try {
        if (!model)
            model = readModel(setup.problem, stop);
        feed.write([&](Feed::News& news) { news.model = model; });
        Result result =
            nms::solve(*model->problem, setup.start.pointIn(*model), setup.options, {record, stop});
        feed.write([&](Feed::News& news) { news.result = std::move(result); });
    } catch (const ModelError& error) {
        report({error.what(), error.where()});
    } catch (const InputError& error) {
        report({error.what()});
    } catch (const ReadCancelled&) {
        report({"Reading the problem was stopped."});
    }
}

void Runner::drain()
{
    if (!m_feed)
        return;
    Feed::News news = m_feed->take();

    if (news.model && news.model != m_model) {
        m_model = news.model;
        m_modelSource = m_setup->problem;
        emit modelChanged();
    }
    if (news.fault) {
        fail(*news.fault);
        return;
    }

    m_fault.reset();
    if (!m_isFeedShown && news.steps.empty() && !news.result) {
        m_state = State::Reading;
        emit changed();
        return;
    }

    const bool isNew = !std::exchange(m_isFeedShown, true);
    if (isNew)
        m_run = std::make_shared<Run>(Run{.setup = *m_setup, .model = m_model});
    // A long run gets all its room at once, since moving its records later would stall the window.
    if (m_run->steps.size() + news.steps.size() > 1000)
        m_run->steps.reserve(mostSteps(m_setup->options) + 1);
    std::ranges::move(news.steps, std::back_inserter(m_run->steps));
    m_run->result = std::move(news.result);
    m_state = m_run->result ? State::Finished : State::Running;
    if (m_run->result) {
        m_frameTimer.stop();
        m_feed.reset();
    }

    if (isNew)
        emit runReplaced();
    emit changed();
}

void Runner::fail(Fault fault)
{
    m_frameTimer.stop();
    m_feed.reset();
    m_fault = std::move(fault);
    m_state = State::Faulty;
    emit changed();
}

} // namespace nms

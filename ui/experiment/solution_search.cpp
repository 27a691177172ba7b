#include "ui/experiment/solution_search.h"

#include "ui/experiment/text.h"

namespace nms {
namespace {

/// For a problem whose boxes are far dearer than their count suggests.
constexpr double mostBriefSeconds = 5;

} // namespace

SolutionSearch::SolutionSearch(const Runner& runner, QObject* parent)
    : QObject(parent), m_runner(runner)
{
    connect(&runner, &Runner::changed, this, &SolutionSearch::followRunner);
    connect(m_jobs, &JobSlot::changed, this, [this] {
        startWhatIsDue();
        emit changed();
    });
}

std::shared_ptr<const SolutionList> SolutionSearch::list() const
{
    const std::shared_ptr<const Run> run = m_runner.run();
    return m_latest && run && m_latest->model == run->model ? m_latest : nullptr;
}

QString SolutionSearch::obstacle() const
{
    return m_obstacle.isEmpty() ? m_jobs->failure() : m_obstacle;
}

bool SolutionSearch::canSearchFully() const
{
    if (!m_model || !m_obstacle.isEmpty() || m_jobs->isBusy())
        return false;
    return !list()
           || (list()->set.end != SearchEnd::Finished
               && list()->set.end != SearchEnd::TooManySolutions);
}

void SolutionSearch::searchFully()
{
    start(true);
    emit changed();
}

void SolutionSearch::followRunner()
{
    const std::shared_ptr<const Run> run = m_runner.run();
    if (!run)
        return;
    const bool isNew = run->model != m_model;
    if (isNew)
        takeProblem(*run);
    startWhatIsDue();
    if (isNew) {
        emit listChanged();
        emit changed();
    }
}

// A brief search is left to finish while a parameter moves, or a drag would never see one end.
void SolutionSearch::takeProblem(const Run& run)
{
    const bool isSameText = std::exchange(m_text, run.setup.problem.text) == run.setup.problem.text
                            && m_model && m_model->problem->size() == run.problem().size();
    m_model = run.model;
    m_obstacle = toQt(whyNotSearchable(run.problem()).value_or(""));
    m_briefCells = briefSearchCells(run.problem());
    m_isDue = m_briefCells > 0;
    if (!isSameText || !m_isDue || m_isFull)
        m_jobs->drop();
    if (!isSameText || !m_isDue) {
        m_latest.reset();
        m_farSolution.clear();
    }
}

void SolutionSearch::startWhatIsDue()
{
    if (m_jobs->isBusy())
        return;
    const std::shared_ptr<const Run> run = m_runner.run();
    const bool hasLeftTheBox = list() && list()->set.isBoxChosen && run->result
                               && run->result->outcome.isTrueSolution()
                               && !list()->covers(run->result->outcome.x);
    if (hasLeftTheBox && m_farSolution != run->result->outcome.x) {
        m_farSolution = run->result->outcome.x;
        m_isDue = !m_isFull;
    }
    if (std::exchange(m_isDue, false))
        start(false);
}

void SolutionSearch::start(bool isFull)
{
    m_isFull = isFull;
    RootQuery query;
    if (!m_farSolution.empty())
        query.starts.push_back(m_farSolution);
    for (const NamedStart& named : m_model->starts)
        query.starts.push_back(named.x);
    if (!isFull) {
        query.mostCells = m_briefCells;
        query.seconds = mostBriefSeconds;
    }
    m_jobs->startInBackground(
        [this, isFull, query, model = m_model, earlier = m_latest](const Job& job) {
            RootSet set = findRoots(*model->problem, query, {isFull ? 0 : 1, job.stop()},
                                    [&](double share) { job.setProgress(share); });
            job.post([this, found = std::make_shared<const SolutionList>(model, std::move(set),
                                                                         earlier.get())] {
                m_latest = found;
                emit listChanged();
            });
        });
}

} // namespace nms

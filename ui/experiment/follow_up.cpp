#include "ui/experiment/follow_up.h"

#include "solver/accuracy/proof.h"
#include "solver/model/vectors.h"
#include "solver/nms/solver.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/solution_search.h"
#include "ui/experiment/text.h"

#include <QHash>

#include <numeric>

namespace nms {
namespace {

bool startedPositive(const Run& run, int variable)
{
    const std::span<const AllowedRange> ranges = run.problem().allowedRanges();
    return run.start()[variable] > 0 && (ranges.empty() || ranges[variable].isWholeLine());
}

bool turnedNegative(const Run& run, int variable)
{
    const std::vector<double>& errors = run.result->accuracy.errors;
    return startedPositive(run, variable)
           && run.result->outcome.x[variable] < -(errors.empty() ? 0 : errors[variable]);
}

/// The unknowns that started positive, with a whole array under its own name.
QStringList namesOfPositive(const Run& run)
{
    const auto nameOf = [&](int i) { return toQt(run.problem().variableName(i)); };
    QHash<QString, bool> isWhole;
    for (int i = 0; i < run.problem().size(); ++i) {
        const QString array = nameOf(i).section('[', 0, 0);
        isWhole[array] = isWhole.value(array, true) && startedPositive(run, i);
    }
    QStringList names;
    for (int i = 0; i < run.problem().size(); ++i) {
        const QString array = nameOf(i).section('[', 0, 0);
        if (startedPositive(run, i))
            names << (isWhole[array] ? array : nameOf(i));
    }
    names.removeDuplicates();
    return names;
}

// It takes in all that started positive, since holding only the negative ones tends to turn others.
std::optional<RangeOffer> rangeOfferFor(const Run& run, const std::stop_token& stop)
{
    constexpr int mostLines = 100;
    constexpr int longestLabel = 24;
    int first = 0;
    while (first < run.problem().size() && !turnedNegative(run, first))
        ++first;
    if (first == run.problem().size() || run.problem().hasBounds())
        return std::nullopt;
    const QStringList names = namesOfPositive(run);
    if (names.size() > mostLines)
        return std::nullopt;

    ProblemSource source = run.setup.problem;
    source.text += (source.text.endsWith('\n') ? "" : "\n") + names.join(" >= 0\n") + " >= 0\n";
    try {
        readModel(source, stop);
    } catch (const std::exception&) { // as when a free variable is paired by `perp`
        return std::nullopt;
    }
    const QString list = names.join(", ");
    return RangeOffer{
        .label = "Keep "
                 + (list.size() <= longestLabel ? list : displayCount(names.size(), "unknown"))
                 + " ≥ 0",
        .explanation = toQt(run.problem().variableName(first))
                       + " started positive and is negative here. This adds ranges to the "
                         "problem's text, so that what starts positive stays so.",
        .text = source.text};
}

/// It tries the few solutions that are nearest to the run's own start.
std::optional<StartOffer> startOfferFor(const Run& run, const SolutionList& list,
                                        const std::stop_token& stop)
{
    constexpr int mostTried = 3;
    std::vector<int> places(list.count());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::stable_sort(places, {}, [&](int place) {
        return maxDistance(list.set.solutions[place].x, run.start());
    });
    places.resize(std::min(list.count(), mostTried));
    for (const int place : places) {
        if (auto start = startReaching(list, place, run.setup.options, stop))
            return StartOffer{list.numbers[place], std::move(*start)};
    }
    return std::nullopt;
}

} // namespace

Options withAutomatic(Options options)
{
    options.method = Method::Auto;
    options.maxSteps = std::max(options.maxSteps, Options{}.maxSteps);
    return options;
}

FollowUp::FollowUp(Lab& lab, QObject* parent) : QObject(parent), m_lab(lab)
{
    connect(&lab.runner(), &Runner::changed, this, &FollowUp::followRunner);
    connect(&lab.document(), &Document::gestureEnded, this, &FollowUp::followRunner);
    connect(m_jobs, &JobSlot::changed, this, &FollowUp::changed);
    connect(m_startJobs, &JobSlot::changed, this, &FollowUp::changed);
    connect(&lab.solutionSearch(), &SolutionSearch::listChanged, this, &FollowUp::followRunner);
    followRunner();
}

std::shared_ptr<const Result> FollowUp::result() const
{
    const std::shared_ptr<const Run> run = m_lab.runner().run();
    if (!run || !run->result)
        return nullptr;
    return run == m_examined && m_found.proven ? m_found.proven
                                               : std::shared_ptr<const Result>(run, &*run->result);
}

void FollowUp::followRunner()
{
    const Runner& runner = m_lab.runner();
    if (runner.run() != m_examined || (runner.isOutOfDate() && m_jobs->isBusy())) {
        m_jobs->drop();
        m_examined.reset();
        m_found = {};
    }
    if (!m_examined && runner.state() == Runner::State::Finished
        && !m_lab.document().isInGesture()) {
        m_examined = runner.run();
        m_jobs->start([this, run = m_examined](const Job& job) {
            job.post([this, found = examine(*run, job.stop())] { m_found = found; });
        });
    }
    followSolutions();
    emit changed();
}

void FollowUp::followSolutions()
{
    const std::pair now(m_examined, m_lab.solutionSearch().list());
    if (std::exchange(m_offeredFor, now) == now)
        return;
    m_startJobs->drop();
    m_startOffer.reset();
    if (!now.first || !now.second || now.first->result->outcome.isTrueSolution()
        || now.first->result->outcome.status == Status::Cancelled)
        return;
    m_startJobs->start([this, now](const Job& job) {
        job.post([this, offer = startOfferFor(*now.first, *now.second, job.stop())] {
            m_startOffer = offer;
        });
    });
}

FollowUp::Findings FollowUp::examine(const Run& run, const std::stop_token& stop)
{
    Findings found;
    const Outcome& outcome = run.result->outcome;
    // Another method would be stopped as early, and its failure would say nothing of the problem.
    const bool wasToldToStop =
        outcome.caveat == CaveatKind::Inaccurate && run.setup.options.stop == StopRule::Residual;
    if (outcome.isTrueSolution()) {
        if (Result result = *run.result; prove(run.problem(), result, stop))
            found.proven = std::make_shared<const Result>(std::move(result));
        found.rangeOffer = rangeOfferFor(run, stop);
    } else if (outcome.status != Status::Cancelled && run.setup.options.method != Method::Auto
               && !wasToldToStop) {
        found.automatic = Solver(run.problem(), withAutomatic(run.setup.options))
                              .run(run.start(), {.stop = stop});
    }
    return found;
}

} // namespace nms

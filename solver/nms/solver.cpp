#include "solver/nms/solver.h"

#include "solver/nms/chain.h"
#include "solver/nms/option_table.h"
#include "solver/nms/verdict.h"
#include "solver/text/input_error.h"
#include "solver/text/numbers.h"

namespace nms {
namespace {

const Options& validated(const Options& options, const Problem& problem)
{
    std::string text;
    for (const std::string& message : validate(options, problem))
        text += (text.empty() ? "" : "\n") + message;
    if (!text.empty())
        throw InputError(text);
    return options;
}

/// Why Automatic should go on to its next stage, if it should.
std::optional<GiveUp> reasonToGoOn(const Diagnosis& diagnosis)
{
    if (diagnosis.suspicion)
        return diagnosis.suspicion->kind == CaveatKind::Collapse ? GiveUp::Collapse
                                                                 : GiveUp::FlatTail;
    switch (diagnosis.status) {
    case Status::Stationary: return GiveUp::Stationary;
    case Status::Singular: return GiveUp::Singular;
    case Status::LineSearchFailed: return GiveUp::LineSearchFailed;
    case Status::Undefined: return GiveUp::Undefined;
    case Status::Diverged: return GiveUp::Diverged;
    case Status::StepLimit: return GiveUp::Stalled;
    default: return std::nullopt;
    }
}

/// The lower the better. A minimum of θ explains a failure, and so beats a slightly lower point.
double badness(const Diagnosis& diagnosis, double residual)
{
    return diagnosis.status == Status::Stationary ? residual / 4 : residual;
}

} // namespace

struct Solver::State {
    /// How one of Automatic's stages ended, kept in case no later one does better.
    struct Fallback {
        int stage = 0;
        Diagnosis diagnosis;
        double residual = infinity;
        std::vector<double> unknown;
        Trail trail;
    };

    State(const Problem& problem, const Options& given)
        : options(validated(given, problem)),
          system(problem),
          linear(makeLinearSolver(system.pattern())),
          loop(system, *linear),
          diagnostician(system, *linear)
    {
    }

    void runStage(const Observer& observer);
    void runChain(const Observer& observer);
    void keepIfBest();

    Options options;
    System system;
    std::unique_ptr<LinearSolver> linear;
    NmsLoop loop;
    Diagnostician diagnostician;
    std::vector<std::unique_ptr<DirectionRule>> rules; ///< by stage, each made on first use

    std::vector<double> start;
    std::vector<double> movedStart;
    int stage = 0;
    int stagesRun = 0;
    Diagnosis diagnosis;
    std::optional<Fallback> fallback;
    bool isRecalled = false;
    Outcome outcome;
};

void Solver::State::runStage(const Observer& observer)
{
    stage = stagesRun++;
    if (stage == std::ssize(rules))
        rules.push_back(makeRule(options, stage, system));
    if (stage > 0) {
        movedStart.resize(start.size());
        startOfStage(stage, start, movedStart);
    }
    const Plan plan = planOf(options, stage);
    const Ending ending = loop.run(plan, *rules[stage], stage == 0 ? start : movedStart, stage);
    diagnosis = diagnostician.examine(ending, loop, plan, start, observer.stop);
}

void Solver::State::keepIfBest()
{
    if (!fallback)
        fallback = Fallback{};
    const Point& point = loop.point();
    if (stage > 0
        && badness(diagnosis, point.residual) >= badness(fallback->diagnosis, fallback->residual))
        return;
    fallback->stage = stage;
    fallback->diagnosis = diagnosis;
    fallback->residual = point.residual;
    fallback->unknown = point.unknown;
    fallback->trail = loop.trail();
}

// Automatic: the later stages, for as long as there is a reason to go on and a step to spare.
void Solver::State::runChain(const Observer& observer)
{
    const int limit = options.maxSteps;
    while (const std::optional<GiveUp> reason = reasonToGoOn(diagnosis)) {
        keepIfBest();
        const bool isLast = stagesRun == chainLength || loop.counts().steps + 2 > limit;
        if (isLast && (fallback->stage == stage || loop.counts().steps == limit))
            return;
        loop.close(reason);
        if (isLast) {
            stage = fallback->stage;
            diagnosis = fallback->diagnosis;
            loop.recall(planOf(options, stage), fallback->unknown, stage);
            isRecalled = true;
            return;
        }
        runStage(observer);
    }
}

Solver::Solver(const Problem& problem, const Options& options)
    : m_state(std::make_unique<State>(problem, options))
{
}

Solver::~Solver() = default;

const Outcome& Solver::run(std::span<const double> start, const Observer& observer)
{
    State& state = *m_state;
    if (std::ssize(start) != state.system.size())
        throw InputError("The start has " + countText(std::ssize(start), "value")
                         + ", but the problem has " + countText(state.system.size(), "variable")
                         + ".");
    if (!allFinite(start))
        throw InputError("Every value of the start must be a finite number.");
    state.start.assign(start.begin(), start.end());
    state.stagesRun = 0;
    state.isRecalled = false;

    state.loop.open(observer);
    state.runStage(observer);
    if (state.options.method == Method::Auto)
        state.runChain(observer);
    state.loop.close();

    Outcome& outcome = state.outcome;
    outcome.status = state.diagnosis.status;
    outcome.caveat.reset();
    if (state.diagnosis.suspicion)
        outcome.caveat = state.diagnosis.suspicion->kind;
    outcome.x = state.loop.point().x;
    outcome.residual = state.loop.point().residual;
    outcome.counts = state.loop.counts();
    return outcome;
}

Result Solver::explain()
{
    State& state = *m_state;
    const Plan plan = planOf(state.options, state.stage);
    state.system.setFormulation(plan.formulation);
    const Evidence run{.system = state.system,
                       .linear = *state.linear,
                       .options = plan.options,
                       .point = state.loop.point(),
                       .trail = state.isRecalled ? state.fallback->trail : state.loop.trail(),
                       .diagnosis = state.diagnosis,
                       .counts = state.outcome.counts,
                       .start = state.start,
                       .stage = state.stage,
                       .stagesRun = state.stagesRun,
                       .lastDirection = state.loop.direction().kind};

    Result result{.outcome = state.outcome, .F = run.point.F};
    if (state.diagnosis.status != Status::Solved) {
        result.verdict = failureVerdict(run);
        return result;
    }
    result.facts = solutionFacts(run);
    result.verdict = solutionVerdict(run, *result.facts);
    return result;
}

int mostSteps(const Options& options)
{
    return options.maxSteps;
}

Result solve(const Problem& problem, std::span<const double> start, const Options& options,
             const Observer& observer)
{
    Solver solver(problem, options);
    solver.run(start, observer);
    return solver.explain();
}

} // namespace nms

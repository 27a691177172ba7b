#include "solver/text/numbers.h"
#include "solver/verdicts/doubt.h"
#include "solver/verdicts/verdict.h"

// Why a run used up its steps: it cycled, wandered or crawled, or simply had too few.

namespace nms {
namespace {

std::string remedyForCrawling(const Evidence& run)
{
    if (run.options.method == Method::Auto)
        return "Try another start, or a higher step limit.";
    if (run.options.method == Method::SteepestDescent)
        return "Steepest descent is slow by nature. Try Algorithm 2, or a higher step limit.";
    if (run.options.method == Method::Alg2 && run.lastDirection == DirectionKind::Gradient)
        return orAutomatic(
            run, "Algorithm 2 has fallen back on steepest descent. Try a smaller L₄ and L₅");
    if (run.options.stabilization == Stabilization::Monotone)
        return "Set the stabilization to NMS, which lets θ rise and so takes longer steps.";
    return orAutomatic(run, "Try another start or a higher step limit");
}

std::string remedyForCycling(const Evidence& run)
{
    if (run.options.method == Method::Auto)
        return std::string(doubtfulAdvice) + '.';
    return run.options.stabilization == Stabilization::None
               ? "Set the stabilization to NMS, whose watchdog breaks a cycle."
               : "Try a smaller N or β, so that the watchdog breaks the cycle sooner.";
}

} // namespace

Verdict stepLimitVerdict(const Evidence& run)
{
    const Trail& trail = run.trail;
    if (const std::optional<int> period = trail.period())
        return {"Caught in a cycle",
                account(run, "the iterates repeat every " + countText(*period, "step")),
                remedyForCycling(run)};
    // The limit has cut off one stage of many, and that stage says little of the next.
    const std::string moreSteps =
        run.stagesRun > 1 ? "Try another start. A higher step limit would allow more restarts."
                          : "Raise the step limit.";
    // A run may need a round of free steps and a return before it shows anything.
    const int span = trail.size() - 1;
    if (span <= std::min(run.options.N, 20) + 1)
        return {"Out of steps",
                account(run, "the step limit is reached",
                        "That is too soon to tell how the run would go on."),
                moreSteps};
    if (std::max(trail.stepsSinceProgress(), trail.stepsSinceBest()) < span / 2)
        return {"Out of steps",
                account(run, "the step limit is reached", "The residual was still falling."),
                moreSteps};

    // With no progress in that time, the residual can have fallen by half only from a peak.
    const int recent = span / 2;
    const double fall = 1 - trail.back().residual / trail.back(recent).residual;
    if (trail.stepsSinceBest() > recent || !std::isgreater(fall, 0.0) || fall > 0.5)
        return {
            "No progress",
            account(
                run, "the iterates only wander",
                "They may be circling a minimum of θ that is no solution, or lie in a narrow valley."),
            orAutomatic(run, std::string(doubtfulAdvice))};
    return {"Slow progress",
            account(run, "the run is still crawling",
                    "The last " + countText(recent, "step") + " lowered the residual by "
                        + roundedText(100 * fall, 2) + "%."),
            remedyForCrawling(run)};
}

} // namespace nms

#include "solver/nms/verdict.h"
#include "solver/text/numbers.h"

namespace nms {
namespace {

std::string residualText(const Evidence& run)
{
    return roundedText(run.point.residual, 2);
}

std::string afterSteps(const Evidence& run)
{
    return run.counts.steps == 0 ? "At the start" : "After " + countText(run.counts.steps, "step");
}

/// Ends a piece of advice with the remedy that is always left.
std::string orAutomatic(const Evidence& run, const std::string& advice)
{
    if (run.options.method == Method::Auto)
        return advice + ".";
    return advice + ", or the method Automatic.";
}

/// Whether a small move of one variable lowers θ, which it cannot at a minimum.
bool hasLowerNeighbour(const Evidence& run)
{
    Point beside = run.point;
    for (int i = 0; i < std::min(run.system.size(), 100); ++i) {
        for (const double side : {-0.01, 0.01}) {
            beside.unknown = run.point.unknown;
            beside.unknown[i] += side * std::max(1.0, std::abs(beside.unknown[i]));
            run.system.evaluate(beside);
            if (beside.theta < run.point.theta)
                return true;
        }
    }
    return false;
}

Verdict stationaryVerdict(const Evidence& run)
{
    const std::string facts = " at " + pointText(run)
                              + ", where θ = " + roundedText(run.point.theta)
                              + " and the residual is " + residualText(run) + ". ";
    const std::string theory =
        "The report's condition (26), that ∇θ = 0 only at solutions, fails here.";
    if (hasLowerNeighbour(run))
        return {"Stuck on level ground",
                afterSteps(run) + " θ has no slope to follow" + facts
                    + "This is a maximum, a saddle or a plateau of θ. " + theory,
                orAutomatic(run, "Try a slightly different start")};
    return {"Stuck at a minimum",
            afterSteps(run) + " the run is at a local minimum of θ that is no solution:" + facts
                + theory,
            orAutomatic(run, "The problem may have no solution. If it has one, try another start")};
}

Verdict singularVerdict(const Evidence& run)
{
    const std::string where =
        " at " + pointText(run) + ", with the residual at " + residualText(run) + ".";
    const std::string advice = "Try Algorithm 1, 2 or 3, which do not need a regular Jacobian";
    if (run.options.method == Method::Minimax)
        return {"Singular Jacobian",
                afterSteps(run) + " no step solves the linearization (40) of the worst equations"
                    + where,
                orAutomatic(run, "Try a narrower active band δ, another start")};
    const double condition = run.condition().value_or(infinity);
    std::string cause = " the Jacobian is singular";
    if (condition <= singularCondition)
        cause = " no piece of H gives a Newton step that stays on it, at the kink";
    else if (condition < infinity)
        cause += " (condition number " + roundedText(condition, 2) + ")";
    return {"Singular Jacobian",
            afterSteps(run) + cause + where + " Newton's direction does not exist there.",
            orAutomatic(run, advice)};
}

Verdict searchVerdict(const Evidence& run)
{
    std::string cause =
        "θ may have a kink or a jump there, or rounding errors in F may hide its slope.";
    if (const double condition = run.condition().value_or(0); condition > 1e8)
        cause = "The Jacobian is nearly singular there (condition number "
                + roundedText(condition, 2) + "), so the direction is of little use.";
    return {"Line search failed",
            afterSteps(run)
                + " no step along the direction, however short, brought θ below W. The "
                  "residual is "
                + residualText(run) + " at " + pointText(run) + ". " + cause,
            orAutomatic(run, run.options.method == Method::Auto
                                 ? "Try another start, and check that the equations are continuous"
                                 : "Try another start, another direction such as Algorithm 1's")};
}

/// The first equation that is not finite, and whether only a derivative of it is at fault.
std::optional<std::pair<int, bool>> undefinedEquation(const Evidence& run)
{
    for (int i = 0; i < run.system.size(); ++i) {
        if (!std::isfinite(run.point.F[i]))
            return std::pair{i, false};
    }
    std::optional<std::pair<int, bool>> found;
    if (run.point.isDefined && !run.condition())
        run.system.jacobian().forEach([&](int i, int /*j*/, double entry) {
            if (!found && !std::isfinite(entry))
                found = {i, true};
        });
    return found;
}

Verdict undefinedVerdict(const Evidence& run)
{
    const auto equation = undefinedEquation(run);
    if (!equation)
        return {"Numbers overflowed",
                afterSteps(run)
                    + " the numbers are too large to compute a direction: the residual is "
                    + residualText(run) + " at " + pointText(run) + ".",
                orAutomatic(run, "Scale the equations down, or try a start nearer the solution")};

    const auto [index, isDerivative] = *equation;
    const auto operation = run.problem().undefinedOperation(run.point.x, index);
    const std::string message =
        afterSteps(run) + (isDerivative ? " a derivative of " : " ")
        + run.problem().equationName(index) + " has no finite value"
        + (operation ? ", because of " + *operation : " at " + pointText(run)) + ".";
    if (run.counts.steps > 0 && run.options.stabilization == Stabilization::None)
        return {
            "Undefined", message,
            "Set the stabilization to NMS, which returns from such a point and takes a shorter step."};
    return {"Undefined", message,
            orAutomatic(run, "Try a start well inside the region where the equations are defined")};
}

Verdict divergedVerdict(const Evidence& run)
{
    const std::string growth = afterSteps(run) + " the iterates have run off: their size grew from "
                               + roundedText(maxNorm(run.start), 2) + " to "
                               + roundedText(maxNorm(run.point.unknown), 2)
                               + ", and the residual is " + residualText(run) + ".";
    if (run.options.stabilization == Stabilization::None)
        return {
            "Diverged", growth + " Nothing checks the full steps.",
            "Set the stabilization to NMS, which returns to a checkpoint when θ has not fallen."};
    return {
        "Diverged",
        growth
            + " θ stays low far out, so the report's assumption C, a bounded level set, seems to fail.",
        orAutomatic(run, "Try another start, bounds on the variables")};
}

Verdict precisionVerdict(const Evidence& run)
{
    const double reachable = std::pow(10.0, std::ceil(std::log10(run.point.residual)));
    return {"At the precision limit",
            afterSteps(run) + " the run is as near a solution as floating point can tell, at "
                + pointText(run) + ". The residual " + residualText(run)
                + " is above the tolerance " + roundedText(run.options.tol)
                + ", but changing the last digits of x changes it as much.",
            "Scale the equations down, or raise the tolerance to " + roundedText(reachable) + "."};
}

/// What to try when the steps are too short.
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
        return "Set the stabilization to NMS, which lets θ rise for a while and so takes longer steps.";
    return orAutomatic(run, "Try another start, a higher step limit");
}

Verdict stepLimitVerdict(const Evidence& run)
{
    const Trail& trail = run.trail;
    const std::string lead = afterSteps(run) + " the residual is " + residualText(run);
    if (const std::optional<int> period = trail.period())
        return {"Caught in a cycle",
                lead + ", and the iterates repeat every " + countText(*period, "step") + ".",
                run.options.stabilization == Stabilization::None
                    ? "Set the stabilization to NMS, whose watchdog breaks a cycle."
                    : "Try a smaller N or β, so that the watchdog breaks the cycle sooner."};
    if (trail.stepsSinceProgress() < 30 && run.stagesRun == 1)
        return {"Out of steps",
                lead + ", and the limit of " + countText(run.options.maxSteps, "step")
                    + " is reached.",
                "Raise the step limit."};
    if (trail.size() < 2)
        return {"No solution found", lead + " at " + pointText(run) + ".", remedyForCrawling(run)};

    const int span = trail.size() - 1;
    if (trail.stepsSinceBest() > span / 2)
        return {
            "No progress",
            lead + ". The iterates wander: their best residual, "
                + roundedText(trail.bestResidual(), 2) + ", came "
                + countText(trail.stepsSinceBest(), "step")
                + " ago. They may be circling a minimum of θ that is no solution.",
            orAutomatic(run, "The problem may have no solution. If it has one, try another start")};
    return {"Slow progress",
            lead + " at " + pointText(run) + ". The last " + countText(span, "step")
                + " only took it from " + roundedText(trail.back(span).residual, 4) + " to "
                + roundedText(run.point.residual, 4) + ".",
            remedyForCrawling(run)};
}

Verdict verdictByStatus(const Evidence& run)
{
    switch (run.diagnosis.status) {
    case Status::Stationary: return stationaryVerdict(run);
    case Status::Singular: return singularVerdict(run);
    case Status::LineSearchFailed: return searchVerdict(run);
    case Status::Undefined: return undefinedVerdict(run);
    case Status::Diverged: return divergedVerdict(run);
    case Status::PrecisionLimit: return precisionVerdict(run);
    case Status::StepLimit: return stepLimitVerdict(run);
    default:
        return {"Stopped",
                "Stopped after " + countText(run.counts.steps, "step") + ", with the residual at "
                    + residualText(run) + ".",
                "Run it again to see how it ends."};
    }
}

} // namespace

Verdict failureVerdict(const Evidence& run)
{
    Verdict verdict = verdictByStatus(run);
    const Status status = run.diagnosis.status;
    if (run.stagesRun > 1 && status != Status::Cancelled && status != Status::PrecisionLimit)
        verdict.message +=
            " Automatic tried " + countText(run.stagesRun, "stage") + ", and none did better.";
    return verdict;
}

} // namespace nms

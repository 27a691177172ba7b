#include "solver/text/numbers.h"
#include "solver/verdicts/doubt.h"
#include "solver/verdicts/verdict.h"

// Each message says what happened, then where, then why. The advice says what to try.

namespace nms {
namespace {

/// Whether small moves of single variables raise θ, and none lowers it.
bool isLowestAround(const Evidence& run)
{
    Point beside = run.point;
    bool rises = false;
    for (int i = 0; i < std::min(run.system.size(), 100); ++i) {
        const double size = run.system.scaling() ? run.system.scaling()->variableSizes[i]
                                                 : typicalSize(run.point.unknown[i]);
        for (const double side : {-0.01, 0.01}) {
            beside.unknown = run.point.unknown;
            beside.unknown[i] += side * size;
            run.system.evaluate(beside);
            if (beside.theta < run.point.theta)
                return false;
            rises = rises || beside.theta > run.point.theta;
        }
    }
    return rises;
}

Verdict stationaryVerdict(const Evidence& run)
{
    const std::string theory = "The report's condition (26), that ∇θ = 0 only at solutions, fails.";
    if (!isLowestAround(run))
        return {"Stuck on level ground",
                account(run, "θ has next to no slope to follow",
                        "This is no minimum of θ, but a maximum, a saddle or a plateau."),
                orAutomatic(run, "Try a slightly different start")};
    return {"Stuck at a minimum",
            account(run, "the run is at a local minimum of θ that is no solution", theory),
            orAutomatic(run, std::string(doubtfulAdvice))};
}

Verdict singularVerdict(const Evidence& run)
{
    if (run.options.method == Method::Minimax)
        return {"Singular Jacobian",
                account(run, "no step solves the linearization (40) of the worst equations"),
                orAutomatic(run, "Try a narrower active band δ or another start")};
    const double condition = run.condition().value_or(infinity);
    std::string cause = "the Jacobian is singular";
    if (condition <= singularCondition)
        cause = "the run is at a kink, and no piece of H has a Newton step that stays on it";
    else if (condition < infinity)
        cause += " (condition number " + roundedText(condition, 2) + ")";
    return {"Singular Jacobian", account(run, cause, "Newton's direction does not exist there."),
            orAutomatic(run, "Try Algorithm 1, 2 or 3, which do not need a regular Jacobian")};
}

Verdict searchVerdict(const Evidence& run)
{
    std::string cause = "θ may have a kink or a jump there, or rounding may hide its slope.";
    if (const double condition = run.condition().value_or(0); condition > 1e8)
        cause = "The Jacobian is nearly singular there (condition number "
                + roundedText(condition, 2) + "), so the direction is of little use.";
    return {"Line search failed",
            account(run, "no step along the direction, however short, brings θ below W", cause),
            orAutomatic(run, "Check that the equations are continuous. Try another start")};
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
        return {"Numbers overflowed", account(run, "the numbers are too large for a direction"),
                orAutomatic(run, "Scale the equations down, or try a start nearer the solution")};

    const auto [index, isDerivative] = *equation;
    const std::string event = (isDerivative ? "a derivative of " : "")
                              + run.problem().equationName(index) + " has no finite value";
    const auto operation = run.problem().undefinedOperation(run.point.x, index);
    const std::string message =
        operation ? whenText(run) + " " + event + ", because of " + *operation + "."
                  : account(run, event);
    if (run.counts().steps > 0 && run.options.stabilization == Stabilization::None)
        return {"Undefined", message,
                "Set the stabilization to NMS, which returns from such a point."};
    return {"Undefined", message,
            orAutomatic(run, "Try a start well inside the region where the equations are defined")};
}

Verdict divergedVerdict(const Evidence& run)
{
    const std::string event = "the iterates have run off, from size "
                              + roundedText(maxNorm(run.standard.start), 2) + " to "
                              + roundedText(maxNorm(run.point.unknown), 2);
    if (run.options.stabilization == Stabilization::None && run.options.method != Method::Auto)
        return {"Diverged", account(run, event, "Nothing checks the full steps."),
                "Set the stabilization to NMS, which returns when θ has not fallen."};
    const std::string advice = orAutomatic(run, "Try ranges for the variables or another start");
    Point start(run.system.size());
    assignScaled(start.unknown, 1, run.standard.start);
    run.system.evaluate(start);
    if (run.point.theta > start.theta || run.system.scaling())
        return {"Diverged", account(run, event), advice};
    return {"Diverged",
            account(run, event,
                    "θ is lower out there than at the start, so the report's assumption C, a "
                    "bounded level set, may fail."),
            advice};
}

Verdict precisionVerdict(const Evidence& run)
{
    // Where there is a root with digits to tell, the judge has called it a solution.
    return {"At the precision limit",
            account(run, "floating point can do no better",
                    "Rounding alone can change the residual as much, so there is no telling "
                    "whether a solution is near."),
            orAutomatic(run, "Try a start nearer 0, or write the equations so that less cancels")};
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
        return {"Stopped", account(run, "the run was stopped"), "Run it again to see how it ends."};
    }
}

// Equations that treat their variables alike keep equal values equal, and the default start is
// such. It is to blame only if a start with unequal values does better.
bool isSymmetryToBlame(const Evidence& run)
{
    const auto areAllEqual = [](ConstVector x) {
        return std::ranges::all_of(x, [first = x[0]](double value) {
            return std::abs(value - first) <= 1e-9 * std::abs(first);
        });
    };
    const ConstVector start = run.standard.start;
    if (run.system.size() == 1 || run.counts().steps == 0 || run.stagesRun > 1
        || !areAllEqual(start) || !areAllEqual(run.point.x))
        return false;
    std::vector<double> unequal(start.begin(), start.end());
    for (std::size_t j = 0; j < unequal.size(); ++j)
        unequal[j] += 0.2 * std::cos(static_cast<double>(2 * j)) * (start[j] == 0 ? 1 : start[j]);
    Options options = run.options;
    options.delta0 = std::min(options.delta0, std::numeric_limits<double>::max());
    return run.tryInstead(run.problem(), unequal, options).isTrueSolution();
}

} // namespace

Verdict failureVerdict(const Evidence& run)
{
    Verdict verdict = verdictByStatus(run);
    const Status status = run.diagnosis.status;
    if (run.stagesRun > 1 && status != Status::Cancelled)
        verdict.message +=
            " Automatic tried " + countText(run.stagesRun, "stage") + ", and none did better.";
    if ((status == Status::StepLimit || status == Status::Stationary) && isSymmetryToBlame(run))
        verdict.advice = orAutomatic(
            run,
            "All the variables began equal and stayed so, which symmetric equations never undo. Try a start with unequal values");
    return verdict;
}

} // namespace nms

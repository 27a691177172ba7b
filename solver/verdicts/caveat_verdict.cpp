#include "solver/formula/graph/interval_evaluator.h"
#include "solver/text/numbers.h"
#include "solver/verdicts/doubt.h"
#include "solver/verdicts/verdict.h"

// A run that met the tolerance, but never became accurate.

namespace nms {
namespace {

using Sign = Suspicion::Sign;

std::string collapseText(const Evidence& run, const Suspicion& collapse)
{
    const std::int64_t others = std::ssize(collapse.collapsed) - 1;
    const int widest = collapse.variable;
    return "The residual is small only because " + variableText(run, widest)
           + (others > 0 ? " and " + countText(others, "other variable") + " have" : " has")
           + " shrunk towards "
           + roundedText(run.standard.nearestLimit(widest, run.result.outcome.x[widest]))
           + ", where F is undefined. Do not take this point for a solution.";
}

std::string missText(const Evidence& run, const Suspicion& suspicion)
{
    const std::string lead = "The residual is small only for the units: "
                             + run.problem().equationName(suspicion.equation);
    if (suspicion.amount >= 1)
        return lead + " is off by more than its variables' terms add up to.";
    const std::string share = suspicion.amount >= 1e-3
                                  ? roundedText(100 * suspicion.amount, 2) + "%"
                                  : roundedText(suspicion.amount, 2);
    return lead + " is off by " + share + " of its own terms, where "
           + roundedText(run.standard.rtol) + " is allowed.";
}

std::string reasonText(const Evidence& run, const Suspicion& suspicion)
{
    const std::string variable = variableText(run, suspicion.variable);
    const std::string flat = "The residual is small only because the equations are flat here: ";
    const std::string doubt = " There may be no solution nearby.";
    switch (suspicion.sign) {
    case Sign::Collapse: return collapseText(run, suspicion);
    case Sign::LongCorrection:
        return flat + "Newton's next step would still move " + variable + " by "
               + roundedText(suspicion.amount, 2) + "." + doubt;
    case Sign::BlurredEquation:
        return flat + run.problem().equationName(suspicion.equation)
               + " is lost in rounding, at this point and beside it." + doubt;
    case Sign::BlurredVariable:
        return flat + "at " + variable + ", a change of that variable is lost in rounding." + doubt;
    case Sign::FarOut:
        return flat + "as far out as " + variable
               + ", rounding cannot tell a solution from an asymptote." + doubt;
    case Sign::ExcludedEnd:
        return "The run is closing in on a root with "
               + run.problem().variableName(suspicion.variable) + " = "
               + roundedText(suspicion.amount) + ", which its range excludes.";
    case Sign::LargeError: return missText(run, suspicion);
    case Sign::NoRest: break;
    }
    return "The equations are nearly met, but Newton's corrections come to no root close by. It may be a near miss, or a root that is very sensitive.";
}

std::string adviceFor(const Evidence& run, const Suspicion& suspicion)
{
    if (suspicion.sign == Sign::Collapse)
        return "If only the ratios of these variables matter, as with prices, fix one of them at 1 (a numeraire).";
    if (suspicion.sign == Sign::ExcludedEnd)
        return "Let the range include its end, or try another start.";
    const bool hasWayAhead = suspicion.sign == Sign::LargeError
                             || suspicion.sign == Sign::LongCorrection
                             || suspicion.sign == Sign::NoRest;
    if (run.options.stop == StopRule::Residual && hasWayAhead)
        return "Let the run go on until it is accurate (stop = accurate).";
    return orAutomatic(run, std::string(doubtfulAdvice));
}

bool isBlurredByConstants(const Evidence& run, const Suspicion& suspicion)
{
    const auto* typed = dynamic_cast<const formula::TypedProblem*>(&run.problem());
    return suspicion.sign == Sign::BlurredEquation && typed != nullptr
           && typed->areConstantsToBlame(run.result.outcome.x, suspicion.equation);
}

} // namespace

Verdict caveatVerdict(const Evidence& run)
{
    const Suspicion& suspicion = *run.diagnosis.suspicion;
    Verdict verdict{.advice = adviceFor(run, suspicion),
                    .caveats = {{suspicion.kind(), reasonText(run, suspicion)}}};
    switch (suspicion.kind()) {
    case CaveatKind::Collapse: verdict.headline = "Variables collapsed"; break;
    case CaveatKind::FlatTail: verdict.headline = "On a flat tail"; break;
    case CaveatKind::Inaccurate: verdict.headline = "Not accurate"; break;
    }
    if (isBlurredByConstants(run, suspicion)) {
        verdict.headline = "Lost in rounding";
        verdict.caveats.front().message =
            "A part of " + run.problem().equationName(suspicion.equation)
            + " that holds no unknown loses too many digits when it is computed, so this point may be far from the solution.";
        verdict.advice =
            "Write that part so that nearly equal numbers are not subtracted, as with expm1, log1p, erfc or a series.";
    }
    if (const std::optional<int> step = run.diagnosis.stepOfX; step && run.stagesRun == 1)
        verdict.message = "The tolerance was met at step " + std::to_string(*step)
                          + ", but that misleads, and "
                          + countText(run.counts().steps - *step, "further step")
                          + " did no better. " + placeSentence(run);
    else
        verdict.message = "The tolerance was met" + effortText(run) + ", but that misleads. "
                          + placeSentence(run);
    return verdict;
}

} // namespace nms

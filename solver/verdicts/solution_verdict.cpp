#include "solver/text/numbers.h"
#include "solver/verdicts/verdict.h"

namespace nms {
namespace {

/// The age of the latest point whose residual is more than rounding.
int ageOfLastTellingPoint(const Evidence& run)
{
    return run.result.facts->order == run.trail.order(0) ? 0 : 1;
}

// A rate is named only where two estimates in a row agree on it, or the run had no more.
std::optional<std::string> orderRemark(const Evidence& run, double order)
{
    const Trail& trail = run.trail;
    const int age = ageOfLastTellingPoint(run);
    const auto residualAt = [&](int back) { return trail.back(age + back).residual; };
    const std::optional<double> earlier = trail.size() > age + 3 ? trail.order(age + 1) : order;
    if (!earlier)
        return std::nullopt;
    const double factor = residualAt(0) / residualAt(1);
    const std::string observed = " (observed order " + roundedText(order, 2) + "): ";
    if (std::abs(order - 1) < 0.15 && std::abs(*earlier - 1) < 0.15)
        return "The last steps converged linearly" + observed
               + "each multiplied the residual by about " + roundedText(factor, 2) + ".";
    if (std::min(order, *earlier) < 1.2 || factor > 0.1)
        return std::nullopt;
    return std::string("The last steps converged ") + (order >= 2.5 ? "at least " : "")
           + (order >= 1.7 ? "quadratically" : "superlinearly") + observed
           + "the residual fell from " + roundedText(residualAt(2), 1) + " to "
           + roundedText(residualAt(1), 1) + " to " + roundedText(residualAt(0), 1) + ".";
}

/// At a singular root Newton's full steps shrink by a steady factor of ½ or more.
bool newtonSlowedDown(const Evidence& run)
{
    const Trail& trail = run.trail;
    if (run.lastDirection != DirectionKind::Newton || trail.size() < 4 || trail.back().alpha != 1)
        return false;
    const double last = trail.back().stepLength / trail.back(1).stepLength;
    const double before = trail.back(1).stepLength / trail.back(2).stepLength;
    return last > 0.45 && last < 1 && std::abs(last - before) < 0.05;
}

std::string conditionRemark(const Evidence& run, double condition)
{
    if (run.result.accuracy.errors.empty())
        return "The Jacobian is singular here, as far as rounding can tell. The solution may be "
               "multiple or not isolated, so its correct digits cannot be counted.";
    if (newtonSlowedDown(run))
        return "Newton's steps shrank only by a steady factor, as they do where the Jacobian is "
               "singular at the solution.";
    if (condition == infinity)
        return "The Jacobian is singular here. The solution may be multiple or not isolated.";
    return (run.system.scaling() ? "The scaled Jacobian's condition number is "
                                 : "The Jacobian's condition number is ")
           + roundedText(condition, 2) + ".";
}

/// Says so if the answer has a variable at 0 or a limit that the last step had only come near.
std::optional<std::string> snapRemark(const Evidence& run)
{
    std::vector<int> snapped;
    for (int j = 0; j < run.system.size(); ++j) {
        const double x = run.result.outcome.x[j];
        const bool isFar = std::abs(x - run.point.x[j]) > run.options.tol;
        if (isFar && x == run.standard.nearestLimit(j, x))
            snapped.push_back(j);
    }
    if (snapped.empty())
        return std::nullopt;
    return "The last step only came near "
           + firstFewText(static_cast<int>(snapped.size()),
                          [&](int i) { return variableText(run, snapped[i]); })
           + ", where the solution lies exactly.";
}

/// "x2, x3", or of many the first few.
std::string namesWith(const Evidence& run, const SolutionFacts& facts, Activity activity)
{
    constexpr int mostNames = 5;
    std::string names;
    int count = 0;
    for (int i = 0; i < run.system.size(); ++i) {
        if (facts.activity[i] == activity && ++count <= mostNames)
            names += (count > 1 ? ", " : "") + run.problem().variableName(i);
    }
    return count > mostNames ? names + " and " + countText(count - mostNames, "other") : names;
}

void addBoundRemarks(const Evidence& run, const SolutionFacts& facts,
                     std::vector<std::string>& remarks)
{
    const std::size_t before = remarks.size();
    const auto add = [&](Activity activity, const std::string& lead, const std::string& tail) {
        if (const std::string names = namesWith(run, facts, activity); !names.empty())
            remarks.push_back(lead + names + tail);
    };
    add(Activity::AtLower, "At the lower bound, with F > 0: ", ".");
    add(Activity::AtUpper, "At the upper bound, with F < 0: ", ".");
    add(Activity::Fixed, "Fixed by equal bounds: ", ".");
    add(Activity::Degenerate, "Degenerate, at a bound with F = 0 too: ",
        ". Proposition 11 does not hold there, so convergence may be slow.");
    if (remarks.size() == before)
        remarks.emplace_back("No bound is active.");
}

} // namespace

Verdict solutionVerdict(const Evidence& run)
{
    const SolutionFacts& facts = *run.result.facts;
    Verdict verdict{.headline = "Solved",
                    .message = "Solved" + effortText(run) + ". " + placeSentence(run)};
    const auto remark = [&](std::optional<std::string> sentence) {
        if (sentence)
            verdict.remarks.push_back(std::move(*sentence));
    };
    if (run.stage > 0)
        remark("Automatic found it in stage " + std::to_string(run.stage + 1) + ": " + run.stageName
               + ".");
    if (run.result.outcome.residual > run.options.tol)
        remark(
            "The residual is above the tolerance, but it is only the rounding of the equations' large terms.");
    remark(snapRemark(run));
    if (facts.order)
        remark(orderRemark(run, *facts.order));
    if (facts.condition)
        remark(conditionRemark(run, *facts.condition));
    if (run.system.hasBounds())
        addBoundRemarks(run, facts, verdict.remarks);
    return verdict;
}

} // namespace nms

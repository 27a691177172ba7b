#include "ui/landscape/basin_legend.h"

#include "ui/experiment/text.h"
#include "ui/landscape/basin_colours.h"

#include <set>

namespace nms {
namespace {

LegendEntry entryWithShares(const QString& name, const QColor& colour, const BasinPicture& picture,
                            const std::function<double(const BasinSheet&)>& shareIn)
{
    QStringList shares;
    for (const BasinSheet& sheet : picture.sheets)
        shares << shareText(shareIn(sheet));
    return {name + " " + shares.join(" | "), Mark::Square, colour};
}

/// Those that any sheet has reached, the most reached first, with the sum of their shares.
std::vector<std::pair<int, double>> rankedSolutions(const BasinPicture& picture)
{
    std::map<int, double> total;
    for (const BasinSheet& sheet : picture.sheets) {
        for (const auto& [solution, share] : sheet.shareOfSolution)
            total[solution] += share;
    }
    std::vector<std::pair<int, double>> ranked(total.begin(), total.end());
    std::ranges::sort(ranked, std::greater(), [](const auto& entry) { return entry.second; });
    return ranked;
}

std::vector<LegendEntry> solutionEntries(const BasinPicture& picture, int named)
{
    const SolutionAtlas& atlas = picture.atlas;
    std::set<int> listed; // by their numbers, so that entries keep their order as shares change
    std::vector<int> others;
    for (const auto& [solution, total] : rankedSolutions(picture)) {
        const bool standsOut = hasOwnColour(solution, atlas) || (solution >= 0 && total >= 0.05);
        if (standsOut && std::ssize(listed) < named)
            listed.insert(solution);
        else
            others.push_back(solution);
    }

    std::vector<LegendEntry> entries;
    const auto add = [&](const QString& name, const std::vector<int>& solutions) {
        const auto shareIn = [&](const BasinSheet& sheet) {
            double sum = 0;
            for (const int solution : solutions)
                sum += sheet.shareOfSolution.contains(solution) ? sheet.shareOfSolution.at(solution)
                                                                : 0;
            return std::abs(sum - 1) < 1e-12 ? 1 : sum;
        };
        entries.push_back(
            entryWithShares(name, solutionColour(solutions.front(), atlas), picture, shareIn));
    };
    for (const int solution : listed)
        add(solutionName(solution, atlas) + ":", {solution});
    if (others.empty())
        return entries;

    const bool isUncounted = std::ranges::count(others, -1) > 0 || others.size() > 50;
    const QString count = isUncounted ? "many" : QString::number(others.size());
    const QString noun = others.size() == 1 && !isUncounted ? "solution" : "solutions";
    add(count + " " + (listed.empty() ? noun : "more") + (isUncounted ? ", hue by place:" : ":"),
        others);
    entries.back().mark = Mark::Star;
    return entries;
}

} // namespace

std::vector<LegendEntry> basinLegend(const BasinPicture& picture, int named)
{
    std::vector<LegendEntry> entries = solutionEntries(picture, named);
    std::set<Fate> fates;
    for (const BasinSheet& sheet : picture.sheets) {
        for (const auto& entry : sheet.shareOfFate)
            fates.insert(entry.first);
    }
    fates.erase(Fate::Solved);
    for (const Fate fate : fates)
        entries.push_back(
            entryWithShares(label(fate), failureColour(fate), picture,
                            [fate](const BasinSheet& sheet) { return sheet.share(fate); }));

    if (picture.leastCost < picture.mostCost)
        entries.push_back({QString("light to dark: %1 to %2")
                               .arg(picture.leastCost)
                               .arg(displayCount(picture.mostCost, "Jacobian"))});
    return entries;
}

} // namespace nms

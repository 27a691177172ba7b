#include "ui/tune/sweep_words.h"

#include "ui/experiment/study_text.h"
#include "ui/experiment/text.h"
#include "ui/tune/sweeps.h"

namespace nms {
namespace {

/// "Algorithm 1", "Scaling: Relative", "N = 1"
QString remedyName(const Remedy& remedy)
{
    const OptionSpec& option = *remedy.option;
    const QString value = settingText(std::array{SweepAxis{&option}}, remedy.options);
    const bool speaksForItself = option.kind != OptionKind::Choice || option.name == "method"
                                 || option.name == "reformulation";
    return speaksForItself ? value : toQt(option.symbol).toLower() + " “" + value + "”";
}

QString flatSentences(const Sweeps& sweeps, const Flatness& flatness)
{
    const SweepCells& cells = sweeps.results().front().cells;
    const QString share = flatness.count == std::ssize(cells)
                              ? "every setting"
                              : QString("%1 of %2 settings").arg(flatness.count).arg(cells.size());
    QString text = QString("It is flat: %1 for %2.")
                       .arg(tallyText(cells[flatness.cell]->tally, sweeps.measure()), share);
    if (!sweeps.lead())
        return text;
    const std::optional<HarderStart>& harder = sweeps.lead()->harderStart;
    if (!harder)
        return text + " No start that was tried makes these options matter.";
    if (harder->canFail)
        return text + " From a harder start some of them fail.";
    return text
           + QString(" From a harder start they cost %1 to %2 Jacobians.")
                 .arg(harder->leastJacobians)
                 .arg(harder->mostJacobians);
}

QString failureSentences(const Sweeps& sweeps)
{
    constexpr std::size_t mostNamed = 3;
    QString text = "No setting here finds a true solution.";
    if (!sweeps.lead())
        return text;
    const std::vector<Remedy>& remedies = sweeps.lead()->remedies;
    if (remedies.empty())
        return text + " Nor does a change of any one option, or Automatic.";
    QStringList names;
    for (const Remedy& remedy : std::span(remedies).first(std::min(remedies.size(), mostNamed)))
        names << remedyName(remedy);
    names.front() += " (" + tallyText(remedies.front().tally, Measure::Jacobians) + ')';
    return text + " What does: " + names.join(", or ") + '.';
}

} // namespace

std::optional<int> betterCell(const Sweeps& sweeps)
{
    if (sweeps.results().empty())
        return std::nullopt;
    const auto& [sweep, cells] = sweeps.results().front();
    const std::optional<int> best = sweep.bestCell(cells, sweeps.measure());
    const std::optional<int> current = sweep.cellOf(sweeps.currentOptions());
    if (best && current && cells[*current]
        && !cells[*best]->tally.isBetterThan(cells[*current]->tally, sweeps.measure()))
        return std::nullopt;
    return best;
}

QString sweepSummary(const Sweeps& sweeps)
{
    const auto& [sweep, cells] = sweeps.results().front();
    const Measure measure = sweeps.measure();
    const bool isComplete = std::ranges::count(cells, std::optional<SweepCell>()) == 0;

    QStringList sentences;
    for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis) {
        if (!sweep.hasEffect(axis))
            sentences << toQt(sweep.axes()[axis].option->symbol)
                             + " is not used by these settings.";
    }
    if (const std::optional<Flatness> flatness = flatnessOf(cells, measure))
        return (sentences << flatSentences(sweeps, *flatness)).join(' ');
    if (const std::optional<int> better = betterCell(sweeps)) {
        sentences << (isComplete ? "Best at " : "Best so far at ")
                         + settingText(sweep.axes(), sweep.optionsAt(*better)) + ": "
                         + tallyText(cells[*better]->tally, measure) + '.';
    } else if (isComplete) {
        sentences << (sweep.bestCell(cells, measure) ? "No setting here beats the current one."
                                                     : failureSentences(sweeps));
    }

    const Options& options = sweeps.currentOptions();
    if (const std::optional<int> current = sweep.cellOf(options); current && cells[*current])
        sentences << "Now: " + tallyText(cells[*current]->tally, measure) + '.';
    else if (!current)
        sentences << "Now: " + settingText(sweep.axes(), options) + ", which is in no cell.";
    return sentences.join(' ');
}

QString leadLabel(const Sweeps& sweeps)
{
    const std::optional<SweepLead>& lead = sweeps.lead();
    if (!lead || (!lead->harderStart && lead->remedies.empty()))
        return {};
    return lead->harderStart ? "Take that start" : "Use " + remedyName(lead->remedies.front());
}

} // namespace nms

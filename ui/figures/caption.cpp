#include "ui/figures/caption.h"

#include "solver/options/option_table.h"
#include "ui/experiment/run.h"
#include "ui/experiment/text.h"

#include <QStringList>

namespace nms {

QString settingsCaption(const Run& run)
{
    constexpr std::size_t mostComponents = 6;
    QString problem = run.model->title.empty() ? run.setup.problem.name : toQt(run.model->title);
    problem.truncate(200);
    for (const auto& [name, value] : run.setup.problem.parameters)
        problem += ", " + toQt(name) + " = " + displayText(value, 6);

    QStringList start;
    for (std::size_t i = 0; i < std::min(run.start().size(), mostComponents); ++i)
        start << displayText(run.start()[i], 4);
    if (run.start().size() > mostComponents)
        start << "…";

    QStringList settings;
    for (const OptionSpec& option : optionTable()) {
        const OptionValue value = option.get(run.setup.options);
        const bool isMain =
            (option.group == OptionGroup::Stabilization && option.name != "reference")
            || option.name == "method" || option.name == "reformulation";
        if (!applies(option, run.setup.options, run.problem().hasBounds())
            || (!isMain && value == option.defaultValue()))
            continue;
        // With spaces that do not break, so that a line ends only between settings.
        settings << (option.kind == OptionKind::Choice
                         ? toQt(option.choices[static_cast<std::size_t>(*value)].label)
                         : toQt(option.symbol) + "\u00a0=\u00a0" + toQt(valueText(option, value)));
    }
    return problem + ", from (" + start.join(", ") + "). " + settings.join("; ") + '.';
}

} // namespace nms

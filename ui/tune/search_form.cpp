#include "ui/tune/search_form.h"

#include "solver/catalogue/catalogue.h"
#include "ui/controls/labels.h"
#include "ui/controls/multi_choice.h"
#include "ui/controls/number_field.h"
#include "ui/controls/view_controls.h"
#include "ui/controls/while_shown.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/study_text.h"
#include "ui/experiment/text.h"
#include "ui/tune/tune_entries.h"

#include <QGridLayout>

namespace nms {

SearchForm::SearchForm(Lab& lab)
    : m_lab(lab),
      m_options(new MultiChoice("Options to search")),
      m_problems(new MultiChoice("Problems to tune on"))
{
    Document& document = lab.document();
    QComboBox* starts =
        viewChoice(document, tune_entry::searchStarts, "Starts to tune on", startScopeLabels());
    NumberField* size =
        viewNumber(document, tune_entry::searchCloud, "The size of the search's cloud");
    QComboBox* cost = viewChoice(document, tune_entry::searchMeasure, "Cost to lower",
                                 {measureLabel(Measure::Jacobians), measureLabel(Measure::Merits)});
    NumberField* seed = viewNumber(document, tune_entry::searchSeed, "The seed of the search");
    auto* error = new ErrorLabel;
    for (NumberField* field : {size, seed})
        connect(field, &NumberField::errorChanged, error, &ErrorLabel::setError);
    for (QComboBox* box : {starts, cost})
        letShrink(*box);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(5);
    grid->addWidget(mutedLabel("Vary"), 0, 0);
    grid->addWidget(m_options, 0, 1, 1, 3);
    grid->addWidget(mutedLabel("on"), 1, 0);
    grid->addWidget(m_problems, 1, 1, 1, 3);
    grid->addWidget(mutedLabel("from"), 2, 0);
    grid->addWidget(starts, 2, 1);
    grid->addWidget(mutedLabel("size"), 2, 2);
    grid->addWidget(size, 2, 3);
    grid->addWidget(mutedLabel("to save"), 3, 0);
    grid->addWidget(cost, 3, 1);
    grid->addWidget(mutedLabel("seed"), 3, 2);
    grid->addWidget(seed, 3, 3);
    grid->addWidget(error, 4, 0, 1, 4);
    grid->setColumnStretch(1, 1);

    connect(m_options, &MultiChoice::itemToggled, this, &SearchForm::toggleOption);
    connect(m_problems, &MultiChoice::itemToggled, this, &SearchForm::toggleProblem);
    followWhileShown(*this, document, &Document::changed, [this] {
        listOptions();
        listProblems();
    });
    document.follow(tune_entry::searchOptions, this, [this] { listOptions(); });
    document.follow(tune_entry::searchProblems, this, [this] { listProblems(); });
    document.follow(tune_entry::searchStarts, this, [&document, size] {
        size->setEnabled(document.view(tune_entry::searchStarts) == StartScope::Cloud);
    });
}

void SearchForm::listOptions()
{
    const Options& options = m_lab.document().setup().options;
    const SettingsSearch search = searchIn(m_lab.document().view(), options);
    QList<MultiChoice::Item> items;
    for (const OptionSpec& option : optionTable()) {
        if (isTunable(option) && applies(option, options, /*hasBounds=*/true)) {
            items.append({toQt(option.key()), optionTitle(option), toQt(option.symbol),
                          std::ranges::count(search.axes, &option, &SweepAxis::option) > 0});
        }
    }
    m_options->setItems(items);
}

void SearchForm::listProblems()
{
    const Experiment& experiment = m_lab.document().experiment();
    const QStringList chosen = m_lab.document().view(tune_entry::searchProblems);
    QList<MultiChoice::Item> items{{{}, "This problem", "this problem", true, true}};
    if (!experiment.pins.empty()) {
        items.append({tune_entry::pinnedProblems, "Those of the pinned runs", "the pinned ones",
                      chosen.contains(tune_entry::pinnedProblems)});
    }
    for (const CatalogueEntry& entry : catalogue()) {
        const QString name = toQt(entry.name);
        if (entry.isListed || chosen.contains(name))
            items.append({name, name, name, chosen.contains(name)});
    }
    m_problems->setItems(items);
}

void SearchForm::toggleOption(const QString& key, bool isTicked)
{
    const Method method = m_lab.document().setup().options.method;
    QStringList texts = searchedOptionTexts(m_lab.document().view());
    texts.removeIf([&](const QString& text) {
        const OptionSpec* option = findOption(text.section('=', 0, 0).toStdString(), method);
        return option && toQt(option->key()) == key;
    });
    if (isTicked)
        texts << key;
    m_lab.document().setView(tune_entry::searchOptions, texts);
}

void SearchForm::toggleProblem(const QString& name, bool isTicked)
{
    QStringList names = m_lab.document().view(tune_entry::searchProblems);
    names.removeAll(name);
    if (isTicked)
        names << name;
    m_lab.document().setView(tune_entry::searchProblems, names);
}

} // namespace nms

#include "ui/tune/axis_picker.h"

#include "ui/controls/view_controls.h"
#include "ui/controls/while_shown.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/study_text.h"
#include "ui/experiment/text.h"
#include "ui/theme/flat_style.h"
#include "ui/tune/tune_entries.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>

namespace nms {

AxisPicker::AxisPicker(Lab& lab, int axis)
    : m_lab(lab), m_axis(axis), m_option(new QComboBox), m_values(new QLineEdit)
{
    m_option->setAccessibleName(axis == 0 ? "Option to vary" : "Second option to vary");
    letShrink(*m_option);
    m_values->setAccessibleName(axis == 0 ? "Values of the option" : "Values of the second option");
    m_values->setToolTip("A range 1..20, a range and a count 1..100:12, or a list 0, 1, 10");
    m_values->setMinimumWidth(fontMetrics().horizontalAdvance(" 0.01..0.99 ") + 8);
    setFocusProxy(m_option);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(m_option, 8);
    row->addWidget(m_values, 3);

    connect(m_option, &QComboBox::activated, this, &AxisPicker::chooseOption);
    connect(m_values, &QLineEdit::editingFinished, this, &AxisPicker::enterValues);
    followWhileShown(*this, lab.document(), &Document::changed, [this] { listOptions(); });
    connect(&lab.runner(), &Runner::modelChanged, this, &AxisPicker::listOptions);
    for (const TextEntry& entry : tune_entry::sweepAxes)
        lab.document().follow(entry, this, [this] { showEntry(); });
}

QStringList AxisPicker::axisTexts() const
{
    return sweptAxisTexts(m_lab.document().view(), m_lab.document().setup().options.method);
}

void AxisPicker::listOptions()
{
    const Options& options = m_lab.document().setup().options;
    const auto& model = m_lab.runner().model();
    const QString name = axisTexts().value(m_axis).section('=', 0, 0).trimmed();
    const OptionSpec* chosen = findOption(name.toStdString(), options.method);

    // The stabilization's numbers come first: they are what is most often tuned.
    std::vector<const OptionSpec*> listed;
    for (const OptionSpec& option : optionTable()) {
        if (&option == chosen || applies(option, options, model && model->problem->hasBounds()))
            listed.push_back(&option);
    }
    std::ranges::sort(listed, {}, [](const OptionSpec* option) {
        return std::pair(option->group != OptionGroup::Stabilization
                             || option->kind == OptionKind::Choice,
                         option);
    });

    QStringList keys;
    for (const OptionSpec* option : listed)
        keys << toQt(option->key());
    if (std::exchange(m_listedKeys, keys) != keys) {
        m_option->clear();
        if (m_axis > 0)
            m_option->addItem("nothing", "");
        for (const OptionSpec* option : listed)
            m_option->addItem(optionTitle(*option), toQt(option->key()));
    }
    m_option->setCurrentIndex(m_option->findData(chosen ? toQt(chosen->key()) : ""));
}

void AxisPicker::showEntry()
{
    listOptions();
    const QString text = axisTexts().value(m_axis);
    const OptionSpec* option = findOption(m_option->currentData().toString().toStdString(), {});
    if (text.contains('='))
        m_values->setText(text.section('=', 1));
    else
        m_values->setText(option ? toQt(usualValuesText(*option)) : "");
    m_values->setCursorPosition(0);
    m_values->setEnabled(option != nullptr);
    setError({});
}

void AxisPicker::chooseOption()
{
    const Method method = m_lab.document().setup().options.method;
    const QString key = m_option->currentData().toString();
    const auto isChosen = [&](const QString& text) {
        return !text.isEmpty() && toQt(readAxis(text.toStdString(), method).option->key()) == key;
    };
    QStringList texts = axisTexts();
    texts.resize(2);
    if (isChosen(texts[m_axis]))
        return;

    // Taking the other axis's option swaps the two.
    if (!isChosen(texts[1 - m_axis]))
        texts[m_axis] = key;
    else if (!texts[1].isEmpty())
        texts.swapItemsAt(0, 1);
    m_lab.document().resetView(tune_entry::sweepFollows);
    for (const int axis : {0, 1})
        m_lab.document().setView(tune_entry::sweepAxes[axis], texts[axis]);
    showEntry();
}

void AxisPicker::enterValues()
{
    if (!m_values->isModified())
        return;
    const QString values = m_values->text().replace(u'−', '-').trimmed();
    const QString text =
        m_option->currentData().toString() + (values.isEmpty() ? "" : '=' + values);
    try {
        readAxis(text.toStdString(), {}, mostSweptValues);
    } catch (const InputError& error) {
        setError(error.what());
        return;
    }
    m_lab.document().resetView(tune_entry::sweepFollows);
    m_lab.document().setView(tune_entry::sweepAxes[m_axis], text);
    showEntry();
}

void AxisPicker::setError(const QString& message)
{
    m_values->setProperty(FlatStyle::invalidProperty, !message.isEmpty());
    m_values->setAccessibleDescription(message);
    m_values->update();
    emit errorChanged(message);
}

} // namespace nms

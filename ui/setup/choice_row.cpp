#include "ui/setup/choice_row.h"

#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/experiment/text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QStandardItemModel>

namespace nms {

ChoiceRow::ChoiceRow(const OptionSpec& option, bool isMain)
    : m_option(option), m_box(narrowComboBox(toQt(option.symbol))), m_reason(noteLabel())
{
    for (const Choice& choice : option.choices)
        m_box->addItem(toQt(choice.label));

    QLabel* name = isMain ? headingLabel(toQt(option.symbol)) : mutedLabel(toQt(option.symbol));
    name->setToolTip(toolTipText(toQt(option.help)));
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, isMain ? 6 : 3, 0, 2);
    form->setVerticalSpacing(5);
    form->setHorizontalSpacing(10);
    form->setRowWrapPolicy(isMain ? QFormLayout::WrapAllRows : QFormLayout::DontWrapRows);
    form->addRow(name, m_box);
    form->addRow(m_reason);
    connect(m_box, &QComboBox::activated, this, [this](int index) { emit valueChanged(index); });
}

void ChoiceRow::showOptions(const Options& options, bool hasBounds)
{
    // Most changes are a slider's, which must not wait for these lists.
    const std::tuple wanted(m_option.get(options), options.method, options.merit,
                            options.reformulation, hasBounds);
    if (std::exchange(m_shown, wanted) == wanted)
        return;

    const auto& items = *qobject_cast<QStandardItemModel*>(m_box->model());
    QString anyReason;
    for (int i = 0; i < m_box->count(); ++i) {
        Options candidate = options;
        m_option.set(candidate, i);
        // Every method can be chosen: it brings the merit and reformulation that it needs.
        if (candidate.method != options.method)
            candidate = coveredFor(candidate, hasBounds);
        const QString reason = toQt(whyNotCovered(candidate, hasBounds).value_or(""));
        items.item(i)->setEnabled(reason.isEmpty());
        items.item(i)->setToolTip(
            toolTipText(reason.isEmpty() ? toQt(m_option.choices[i].help) : reason));
        anyReason = reason.isEmpty() ? anyReason : reason;
    }
    m_box->setCurrentIndex(static_cast<int>(*m_option.get(options)));
    m_box->setToolTip(items.item(m_box->currentIndex())->toolTip());
    m_reason->setText(anyReason);
    qobject_cast<QFormLayout*>(layout())->setRowVisible(m_reason, !anyReason.isEmpty());
}

} // namespace nms

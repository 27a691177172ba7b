#include "ui/controls/view_fields.h"

#include "solver/text/input_error.h"
#include "ui/controls/number_field.h"
#include "ui/experiment/document.h"
#include "ui/experiment/text.h"

#include <QComboBox>
#include <QJsonArray>

#include <cmath>

namespace nms {

int ChoiceEntry::indexIn(const QJsonObject& view) const
{
    const auto found = std::ranges::find(names, view.value(key).toString().toStdString());
    return found == names.end() ? byDefault : static_cast<int>(found - names.begin());
}

bool NumberEntry::takes(double value) const
{
    return value >= least && value <= most && (!isWhole || value == std::floor(value));
}

double NumberEntry::valueIn(const QJsonObject& view) const
{
    const double value = view.value(key).toDouble(byDefault);
    return takes(value) ? value : byDefault;
}

QComboBox* viewChoice(Document& document, const ChoiceEntry& entry, const QString& name,
                      const QStringList& labels)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->addItems(labels);
    document.followViewEntry(entry.key, box, [&document, entry, box](const QJsonValue&) {
        box->setCurrentIndex(entry.indexIn(document.view()));
    });
    QObject::connect(box, &QComboBox::activated, &document, [&document, entry](int index) {
        document.setViewEntry(entry.key, toQt(entry.names[index]));
    });
    return box;
}

NumberField* viewNumber(Document& document, const NumberEntry& entry, const QString& name)
{
    auto* field = new NumberField([entry, name](const std::string& text) {
        const double value = readFiniteNumber(text);
        if (!entry.takes(value)) {
            throw InputError(QString("%1 must be a %2 from %3 to %4.")
                                 .arg(name, entry.isWhole ? "whole number" : "number",
                                      displayText(entry.least, 10), displayText(entry.most, 10))
                                 .toStdString());
        }
        return value;
    });
    field->setAccessibleName(name);
    field->setToolTip(name);
    field->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    document.followViewEntry(entry.key, field, [&document, entry, field](const QJsonValue&) {
        field->setValue(entry.valueIn(document.view()));
    });
    QObject::connect(field, &NumberField::valueEntered, &document,
                     [&document, entry](std::optional<double> value) {
                         document.setViewEntry(entry.key, *value);
                     });
    return field;
}

QStringList viewList(const QJsonObject& view, const char* key, const QStringList& byDefault)
{
    if (!view.value(key).isArray())
        return byDefault;
    QStringList texts;
    for (const auto& item : view.value(key).toArray())
        texts << item.toString();
    texts.removeDuplicates();
    return texts;
}

void letShrink(QComboBox& box)
{
    box.setMinimumWidth(92);
    box.setMaxVisibleItems(20);
}

} // namespace nms

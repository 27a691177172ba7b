#pragma once

#include <QJsonObject>
#include <QStringList>

#include <span>
#include <string_view>

class QComboBox;

// Entries of the document's view that hold a choice or a number, and the controls that edit them.
// An entry that holds anything else reads as its default.

namespace nms {

class Document;
class NumberField;

struct ChoiceEntry {
    const char* key;
    std::span<const std::string_view> names;
    int byDefault = 0;

    int indexIn(const QJsonObject& view) const;
};

struct NumberEntry {
    const char* key;
    double least = 0;
    double most = 0;
    double byDefault = 0;
    bool isWhole = true;

    bool takes(double value) const;
    double valueIn(const QJsonObject& view) const;
    int integerIn(const QJsonObject& view) const { return static_cast<int>(valueIn(view)); }
};

/// A box with a label for each of the entry's names.
QComboBox* viewChoice(Document& document, const ChoiceEntry& entry, const QString& name,
                      const QStringList& labels);

/// A field that refuses what the entry does not take.
NumberField* viewNumber(Document& document, const NumberEntry& entry, const QString& name);

/// The texts of a list, or `byDefault` if the entry is no list.
QStringList viewList(const QJsonObject& view, const char* key, const QStringList& byDefault = {});

/// Lets a box shrink below its longest item, as a narrow window needs.
void letShrink(QComboBox& box);

} // namespace nms

#pragma once

#include "solver/formula/model.h"

#include <QStringView>

#include <vector>

namespace nms {

/// A stretch of a text, in UTF-16 units.
struct TextPart {
    qsizetype begin = 0;
    qsizetype end = 0;

    qsizetype size() const { return end - begin; }
    QStringView in(QStringView text) const { return text.sliced(begin, size()); }
};

/// Cuts a text into parts that Qt can lay out without a pause: one, for any text that was typed.
/// Cuts fall at line ends, which then belong to neither part, unless a line is too long by itself.
std::vector<TextPart> splitForEditing(QStringView text);

TextPart partAt(SourceRange place, QStringView text);

/// What is left of each of two texts without the beginning and the end that they share.
struct TextChange {
    TextPart removed;
    TextPart added;
};

TextChange changeBetween(QStringView before, QStringView after);

/// The part, widened to the beginning of its first line and the end of its last.
TextPart wholeLines(TextPart part, QStringView text);

} // namespace nms

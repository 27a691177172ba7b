#include "ui/editor/text_parts.h"

#include "ui/editor/tokens.h"

#include <algorithm>

namespace nms {
namespace {

constexpr qsizetype longestPart = 50'000;
constexpr qsizetype longestLineOfPart = 20'000;
constexpr int mostLinesOfPart = 1000;

qsizetype endOfLine(QStringView text, qsizetype from)
{
    const qsizetype end = text.indexOf(u'\n', from);
    return end < 0 ? text.size() : end;
}

qsizetype endOfPart(QStringView text, qsizetype begin)
{
    qsizetype lineStart = begin;
    for (int lines = 1;; ++lines) {
        const qsizetype cut = std::min(lineStart + longestLineOfPart, text.size());
        const qsizetype end = endOfLine(text.first(cut), lineStart);
        if (end == cut)
            return cut < text.size() && text[cut].isLowSurrogate() ? cut + 1 : cut;
        if (lines == mostLinesOfPart || end - begin >= longestPart)
            return end;
        lineStart = end + 1;
    }
}

} // namespace

std::vector<TextPart> splitForEditing(QStringView text)
{
    std::vector<TextPart> parts{{0, endOfPart(text, 0)}};
    while (parts.back().end < text.size()) {
        const qsizetype begin = parts.back().end + (text[parts.back().end] == u'\n' ? 1 : 0);
        parts.push_back({begin, endOfPart(text, begin)});
    }
    return parts;
}

TextPart partAt(SourceRange place, QStringView text)
{
    qsizetype lineStart = 0;
    for (int line = 1; line < place.line; ++line)
        lineStart = std::min(endOfLine(text, lineStart) + 1, text.size());
    const qsizetype begin = skipCodePoints(text, lineStart, place.column - 1);
    return {begin, skipCodePoints(text, begin, place.length)};
}

TextChange changeBetween(QStringView before, QStringView after)
{
    // By blocks first, which Qt compares many times as fast.
    const auto sharedLength = [&](qsizetype most, const auto& slice) {
        qsizetype length = 0;
        for (const qsizetype step : {4096, 1}) {
            while (length + step <= most
                   && slice(before, length, step) == slice(after, length, step))
                length += step;
        }
        return length;
    };
    const qsizetype shorter = std::min(before.size(), after.size());
    const qsizetype head =
        sharedLength(shorter, [](QStringView text, qsizetype skipped, qsizetype count) {
            return text.sliced(skipped, count);
        });
    const qsizetype tail =
        sharedLength(shorter - head, [](QStringView text, qsizetype skipped, qsizetype count) {
            return text.chopped(skipped).last(count);
        });
    return {{head, before.size() - tail}, {head, after.size() - tail}};
}

TextPart wholeLines(TextPart part, QStringView text)
{
    return {text.first(part.begin).lastIndexOf(u'\n') + 1, endOfLine(text, part.end)};
}

} // namespace nms

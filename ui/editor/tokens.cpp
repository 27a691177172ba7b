#include "ui/editor/tokens.h"

#include <QTextBlock>

#include <algorithm>

namespace nms {
namespace {

struct Bracket {
    int position = 0;
    bool opens = false;
};

std::vector<Bracket> bracketsIn(const QTextBlock& block)
{
    std::vector<Bracket> brackets;
    for (const LineToken& token : tokensOf(block.text())) {
        if (token.kind == HighlightKind::OpenBracket || token.kind == HighlightKind::CloseBracket)
            brackets.push_back(
                {block.position() + token.start, token.kind == HighlightKind::OpenBracket});
    }
    return brackets;
}

std::optional<int> partnerOf(Bracket first, QTextBlock block)
{
    int depth = 0;
    for (; block.isValid(); block = first.opens ? block.next() : block.previous()) {
        std::vector<Bracket> brackets = bracketsIn(block);
        if (!first.opens)
            std::ranges::reverse(brackets);
        for (const Bracket& next : brackets) {
            if (depth == 0 && next.position != first.position)
                continue;
            depth += next.opens == first.opens ? 1 : -1;
            if (depth == 0)
                return next.position;
        }
    }
    return std::nullopt;
}

} // namespace

qsizetype skipCodePoints(QStringView text, qsizetype from, int count)
{
    for (; count > 0 && from < text.size(); --count)
        from += text[from].isHighSurrogate() ? 2 : 1;
    return std::min(from, text.size());
}

std::vector<LineToken> tokensOf(const QString& line)
{
    std::vector<LineToken> tokens;
    qsizetype start = 0;
    int column = 1;
    for (const Highlight& token : highlightLine(line.toStdString())) {
        start = skipCodePoints(line, start, token.column - column);
        column = token.column;
        const qsizetype end = skipCodePoints(line, start, token.length);
        tokens.push_back({token.kind, static_cast<int>(start), static_cast<int>(end - start)});
    }
    return tokens;
}

std::optional<BracketPair> bracketsAt(const QTextCursor& cursor)
{
    const std::vector<Bracket> brackets = bracketsIn(cursor.block());
    const auto touched =
        std::ranges::lower_bound(brackets, cursor.position() - 1, {}, &Bracket::position);
    if (touched == brackets.end() || touched->position > cursor.position())
        return std::nullopt;
    return BracketPair{touched->position, partnerOf(*touched, cursor.block())};
}

} // namespace nms

#include "ui/editor/highlighter.h"

#include "ui/editor/tokens.h"
#include "ui/theme/theme.h"

#include <QFontDatabase>
#include <QPlainTextEdit>

namespace nms {
namespace {

/// Names and operators stay in ink, so that a formula reads as one thing.
std::optional<QColor> tokenColour(HighlightKind kind, const Theme& colours)
{
    switch (kind) {
    case HighlightKind::Keyword: return colours.accent;
    case HighlightKind::Function:
    case HighlightKind::Constant: return colours.colourOf(DirectionKind::Blended);
    case HighlightKind::Number: return colours.legible(colours.success);
    case HighlightKind::Text:
    case HighlightKind::Comment: return colours.muted;
    case HighlightKind::Invalid: return colours.failure;
    default: return std::nullopt;
    }
}

} // namespace

Highlighter::Highlighter(QPlainTextEdit& edit) : QSyntaxHighlighter(edit.document())
{
    // Only the family is set, so that the size follows the window's.
    QFont typewriter;
    typewriter.setFamilies(
        {QFontDatabase::systemFont(QFontDatabase::FixedFont).family(), "monospace"});
    edit.setFont(typewriter);
    edit.installEventFilter(this);
}

void Highlighter::highlightBlock(const QString& text)
{
    const Theme& colours = theme();
    for (const LineToken& token : tokensOf(text)) {
        if (const std::optional<QColor> colour = tokenColour(token.kind, colours)) {
            QTextCharFormat look;
            look.setForeground(*colour);
            if (token.kind == HighlightKind::Keyword)
                look.setFontWeight(QFont::Bold);
            setFormat(token.start, token.length, look);
        }
    }
}

bool Highlighter::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        rehighlight();
    return false;
}

} // namespace nms

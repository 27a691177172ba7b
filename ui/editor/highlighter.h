#pragma once

#include <QSyntaxHighlighter>

class QPlainTextEdit;

namespace nms {

/// Gives a text edit a typewriter font and colours the problem language in it, following the theme.
class Highlighter : public QSyntaxHighlighter {
public:
    /// The edit owns it.
    explicit Highlighter(QPlainTextEdit& edit);

protected:
    void highlightBlock(const QString& text) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace nms

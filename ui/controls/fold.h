#pragma once

#include <QWidget>

class QAbstractButton;

namespace nms {

/// A title that folds its content away. It starts folded.
class Fold : public QWidget {
public:
    Fold(const QString& title, QWidget* content);

    /// Checked while the content shows.
    QAbstractButton& button() { return *m_button; }

    /// Muted words after the title, which tell of what is folded away.
    void setNote(const QString& note);

    QWidget& content() { return *m_content; }

private:
    QAbstractButton* m_button;
    QWidget* m_content;
};

} // namespace nms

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

private:
    QAbstractButton* m_button;
};

} // namespace nms

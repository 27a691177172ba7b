#pragma once

#include <QPlainTextEdit>

namespace nms {

/// A short reference to the language: one problem that uses every part of it, to read and copy
/// from.
class LanguageCard : public QPlainTextEdit {
public:
    LanguageCard();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
};

} // namespace nms

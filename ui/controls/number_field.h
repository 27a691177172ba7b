#pragma once

#include <QLineEdit>

#include <functional>
#include <optional>

namespace nms {

/// A field for one number, taken on Enter or on leaving. Text that is refused stays, marked.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    /// Reads text whose decimal comma, if the locale has one, has been made a point. It throws
    /// InputError to refuse it, and may return nothing for a word such as "auto".
    using Reader = std::function<std::optional<double>(const std::string& text)>;

    /// Without a reader it takes any finite number.
    explicit NumberField(Reader read = {});

    /// An empty value shows as "auto".
    void setValue(std::optional<double> value);

    QSize sizeHint() const override;

signals:
    void valueEntered(std::optional<double> value);

    /// Why the text is refused; empty once it no longer is.
    void errorChanged(const QString& message);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commit();
    void showValue();
    void setError(const QString& message);

    Reader m_read;
    std::optional<double> m_value;
};

/// Typed text as parseNumber() takes it: trimmed, with a plain minus and a decimal point.
std::string plainNumberText(QString typed, const QLocale& locale);

/// The finite number that the text spells. Throws InputError if it spells none.
double readFiniteNumber(const std::string& text);

} // namespace nms

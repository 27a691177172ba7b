#include "ui/controls/number_field.h"

#include "solver/text/input_error.h"
#include "solver/text/numbers.h"
#include "ui/controls/labels.h"
#include "ui/experiment/text.h"
#include "ui/theme/flat_style.h"

#include <QKeyEvent>

#include <cmath>

namespace nms {

NumberField::NumberField(Reader read) : m_read(read ? std::move(read) : readFiniteNumber)
{
    setAlignment(Qt::AlignRight);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
}

void NumberField::setValue(std::optional<double> value)
{
    if (std::exchange(m_value, value) != value || (text().isEmpty() && !hasFocus()))
        showValue();
}

QSize NumberField::sizeHint() const
{
    return {fontMetrics().horizontalAdvance("0.00001") + 16, QLineEdit::sizeHint().height()};
}

void NumberField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && isModified())
        showValue();
    else
        QLineEdit::keyPressEvent(event);
}

void NumberField::commit()
{
    if (!isModified())
        return;
    try {
        m_value = m_read(plainNumberText(text(), locale()));
    } catch (const InputError& error) {
        setError(error.what());
        return;
    }
    showValue();
    emit valueEntered(m_value);
}

void NumberField::showValue()
{
    setText(m_value ? toQt(exactText(*m_value)).replace('.', locale().decimalPoint()) : "auto");
    setCursorPosition(0); // of a long number, the first digits matter
    setError({});
}

void NumberField::setError(const QString& message)
{
    setProperty(FlatStyle::invalidProperty, !message.isEmpty());
    setAccessibleDescription(message);
    update();
    emit errorChanged(message);
}

std::string plainNumberText(QString typed, const QLocale& locale)
{
    return typed.replace(u'−', '-').replace(locale.decimalPoint(), ".").trimmed().toStdString();
}

double readFiniteNumber(const std::string& text)
{
    const std::optional<double> number = parseNumber(text);
    if (!number || !std::isfinite(*number))
        throw InputError("'" + text + "' is not a finite number. Type one such as 0.5 or 1e-4.");
    return *number;
}

} // namespace nms

#include "app/arguments.h"

#include "solver/text/suggestion.h"
#include "ui/experiment/text.h"

#include <algorithm>

namespace nms {
namespace {

std::vector<std::string> toStd(const QStringList& texts)
{
    std::vector<std::string> converted;
    for (const QString& text : texts)
        converted.push_back(text.toStdString());
    return converted;
}

const Flag* findFlag(const QString& name, const Flags& flags)
{
    const auto found = std::ranges::find_if(flags, [&](const Flag& flag) {
        return !name.isEmpty() && (flag.name == name || flag.shortName == name);
    });
    return found == flags.end() ? nullptr : &*found;
}

const Flag* nearestFlag(const QString& name, const Flags& flags)
{
    QStringList names;
    for (const Flag& flag : flags)
        names << flag.name;
    return findFlag(toQt(nearestName(name.toStdString(), toStd(names)).value_or("")), flags);
}

/// A value may begin with one dash, as -1,2 does, but not with two.
bool startsWithValue(const QStringList& words)
{
    return !words.isEmpty() && !words.first().startsWith("--");
}

} // namespace

Arguments::Arguments(QStringList words, const Flags& flags)
{
    while (!words.isEmpty()) {
        const QString word = words.takeFirst();
        if (word == "--")
            m_operands << std::exchange(words, {});
        else if (word.startsWith('-') && word != "-")
            takeFlag(word, words, flags);
        else
            m_operands << word;
    }
}

void Arguments::takeFlag(const QString& word, QStringList& rest, const Flags& flags)
{
    const QString spelling = word.section('=', 0, 0);
    const QString name = spelling.mid(spelling.startsWith("--") ? 2 : 1);
    const bool hasOwnValue = word.contains('=');

    const Flag* flag = findFlag(name, flags);
    if (!flag) {
        const Flag* meant = nearestFlag(name, flags);
        complain("There is no option '" + spelling + "' here. "
                 + (meant ? "Did you mean '--" + meant->name + "'?" : "--help lists them."));
        if (meant && !meant->value.isEmpty() && !hasOwnValue && startsWithValue(rest))
            rest.removeFirst();
    } else if (flag->value.isEmpty()) {
        if (hasOwnValue)
            complain(spelling + " takes no value.");
        m_values[flag->name] << QString();
    } else if (hasOwnValue) {
        m_values[flag->name] << word.section('=', 1);
    } else if (startsWithValue(rest)) {
        m_values[flag->name] << rest.takeFirst();
    } else {
        complain(QString("%1 needs a value: %1 %2").arg(spelling, flag->value));
    }
}

std::optional<QString> Arguments::value(const QString& flag) const
{
    return has(flag) ? std::optional(values(flag).last()) : std::nullopt;
}

std::optional<int> Arguments::integer(const QString& flag, int least, int most)
{
    const std::optional<QString> text = value(flag);
    if (!text)
        return std::nullopt;
    bool isNumber = false;
    if (const int number = text->toInt(&isNumber); isNumber && number >= least && number <= most)
        return number;
    complain(QString("--%1 must be a whole number from %2 to %3, not '%4'.")
                 .arg(flag, QString::number(least), QString::number(most), *text));
    return std::nullopt;
}

std::optional<QString> Arguments::choice(const QString& flag, const QStringList& names)
{
    std::optional<QString> text = value(flag);
    if (!text || names.contains(*text))
        return text;
    complain(QString("--%1 must be one of %2, not '%3'.").arg(flag, names.join(", "), *text)
             + suggestion(*text, names));
    return std::nullopt;
}

void Arguments::exclude(const QString& flag, const QString& other)
{
    if (has(flag) && has(other))
        complain(QString("Give --%1 or --%2, not both.").arg(flag, other));
}

void Arguments::complain(const QString& message)
{
    for (const QString& line : message.split('\n'))
        m_complaints << "nmslab: " + line;
    m_complaints.removeDuplicates(); // a flag may be read for several problems or methods
}

bool Arguments::attempt(const std::function<void()>& step)
{
    try {
        step();
        return true;
    } catch (const UsageError& error) {
        m_complaints << QString(error.what()).split('\n');
        m_complaints.removeDuplicates();
    } catch (const InputError& error) {
        complain(error.what());
    }
    return false;
}

void Arguments::check() const
{
    if (!m_complaints.isEmpty())
        throw UsageError(m_complaints.join('\n').toStdString());
}

QString suggestion(const QString& typed, const QStringList& candidates)
{
    return toQt(didYouMean(typed.toStdString(), toStd(candidates)));
}

} // namespace nms

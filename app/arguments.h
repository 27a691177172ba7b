#pragma once

#include "solver/text/input_error.h"

#include <QMap>
#include <QStringList>

#include <functional>
#include <optional>

namespace nms {

struct Flag {
    QString name;  ///< without its dashes
    QString value; ///< how help shows it: "FILE"; empty if the flag takes none
    QString help;
    QString section = "Options"; ///< its heading in help
    QString shortName;
};

using Flags = QList<Flag>;

/// All that was wrong with a command line, ready to print.
class UsageError : public InputError {
public:
    using InputError::InputError;
};

/// A command's words, sorted into flags and operands. It collects what is wrong with them, so that
/// the user hears of every mistake at once; QCommandLineParser keeps only the last.
class Arguments {
public:
    Arguments(QStringList words, const Flags& flags);

    const QStringList& operands() const { return m_operands; }
    bool has(const QString& flag) const { return m_values.contains(flag); }
    QStringList values(const QString& flag) const { return m_values.value(flag); }

    /// The last value given, as later flags override earlier ones.
    std::optional<QString> value(const QString& flag) const;

    /// These complain of any other value, and then give nothing.
    std::optional<int> integer(const QString& flag, int least, int most);
    std::optional<QString> choice(const QString& flag, const QStringList& names);

    /// Complains if both flags are given.
    void exclude(const QString& flag, const QString& other);

    /// Each line of the message is one mistake.
    void complain(const QString& message);

    /// Runs `step`, turning an InputError into a complaint. Tells whether it went well.
    bool attempt(const std::function<void()>& step);

    /// Throws a UsageError if there are complaints. A command calls it before it starts to work.
    void check() const;

private:
    void takeFlag(const QString& word, QStringList& rest, const Flags& flags);

    QStringList m_operands;
    QMap<QString, QStringList> m_values;
    QStringList m_complaints;
};

/// " Did you mean 'name'?", or nothing.
QString suggestion(const QString& typed, const QStringList& candidates);

} // namespace nms

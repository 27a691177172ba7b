#pragma once

#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace nms::test {

/// How a run of the program ended.
struct Reply {
    int status = -1; ///< -1 if it crashed or hung
    QString output;
    QString errors;

    QJsonObject json() const;
    QStringList lines() const;
};

/// Runs the built program with no display, in a folder of its own that is also its home.
class Program {
public:
    Program();

    /// The arguments are split at spaces, except within double quotes.
    Reply run(const QString& arguments, const QByteArray& input = {}) const;

    /// Runs a line in the POSIX shell, with the program on its path as `nmslab`.
    Reply runInShell(const QString& line) const;

    std::unique_ptr<QProcess> start(const QString& arguments) const;
    static Reply finish(QProcess& process);

    void setVariable(const QString& name, const QString& value);
    QString path(const QString& fileName) const { return m_folder.filePath(fileName); }
    void write(const QString& fileName, const QByteArray& bytes) const;

private:
    std::unique_ptr<QProcess> start(const QString& program, const QStringList& arguments) const;

    QTemporaryDir m_folder;
    QProcessEnvironment m_environment = QProcessEnvironment::systemEnvironment();
};

} // namespace nms::test

#define NMS_VERIFY_CONTAINS(text, part) QVERIFY2((text).contains(part), qPrintable(text))

#include "tests/app/program.h"

#include "ui/files/file_bytes.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace nms::test {

QJsonObject Reply::json() const
{
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

QStringList Reply::lines() const
{
    return output.split('\n', Qt::SkipEmptyParts);
}

Program::Program()
{
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        m_environment.remove(name);
    for (const char* name :
         {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        m_environment.insert(name, m_folder.path());
    m_environment.insert("PATH", QFileInfo(NMS_PROGRAM).path() + ':' + m_environment.value("PATH"));
}

Reply Program::run(const QString& arguments, const QByteArray& input) const
{
    const std::unique_ptr<QProcess> process = start(arguments);
    process->write(input);
    return finish(*process);
}

Reply Program::runInShell(const QString& line) const
{
    return finish(*start("/bin/sh", {"-c", line}));
}

std::unique_ptr<QProcess> Program::start(const QString& arguments) const
{
    return start(NMS_PROGRAM, QProcess::splitCommand(arguments));
}

std::unique_ptr<QProcess> Program::start(const QString& program, const QStringList& arguments) const
{
    auto process = std::make_unique<QProcess>();
    process->setWorkingDirectory(m_folder.path());
    process->setProcessEnvironment(m_environment);
    process->setChildProcessModifier([] {}); // makes Qt use fork(), which ThreadSanitizer follows
    process->start(program, arguments);
    return process;
}

Reply Program::finish(QProcess& process)
{
    process.closeWriteChannel();
    process.waitForFinished(120'000);
    const bool hasExited =
        process.state() == QProcess::NotRunning && process.exitStatus() == QProcess::NormalExit;
    return {hasExited ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

void Program::setVariable(const QString& name, const QString& value)
{
    m_environment.insert(name, value);
}

void Program::write(const QString& fileName, const QByteArray& bytes) const
{
    writeAtomically(path(fileName), bytes);
}

} // namespace nms::test

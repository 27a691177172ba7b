#include "app/terminal.h"

#include <QFile>

#include <algorithm>
#include <cstdio>
#include <stdexcept>
#include <sys/ioctl.h>
#include <unistd.h>

namespace nms {
namespace {

/// Standard output, remembering the first failure: a later write clears QFile's own error.
class OutputFile : public QFile {
public:
    OutputFile() { open(STDOUT_FILENO, WriteOnly | Unbuffered); }

    const QString& failure() const { return m_failure; }

protected:
    qint64 writeData(const char* data, qint64 size) override
    {
        if (!m_failure.isEmpty())
            return -1;
        const qint64 written = QFile::writeData(data, size);
        if (written != size)
            m_failure = qt_error_string();
        return written;
    }

private:
    QString m_failure;
};

OutputFile& outputFile()
{
    static OutputFile file;
    return file;
}

QString printable(QString text)
{
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control && character != '\n' && character != '\t')
            character = QChar::ReplacementCharacter;
    }
    return text;
}

QString colourCode(Emphasis emphasis)
{
    switch (emphasis) {
    case Emphasis::None: return {};
    case Emphasis::Strong: return "1";
    case Emphasis::Faint: return "2";
    case Emphasis::Good: return "1;32";
    case Emphasis::Caution: return "33";
    case Emphasis::Bad: return "1;31";
    }
    Q_UNREACHABLE();
}

} // namespace

QTextStream& out()
{
    static QTextStream stream(&outputFile());
    return stream;
}

void finishOutput()
{
    out().flush();
    if (const QString& cause = outputFile().failure(); !cause.isEmpty())
        throw std::runtime_error("Cannot write the output: " + cause.toLower().toStdString() + ".");
}

void printMessage(const QString& text)
{
    QTextStream(stderr) << printable(text) << '\n';
}

QString styled(const QString& text, Emphasis emphasis)
{
    static const bool hasColour = isatty(STDOUT_FILENO) != 0
                                  && qEnvironmentVariableIsEmpty("NO_COLOR")
                                  && qEnvironmentVariable("TERM") != "dumb";
    if (!hasColour || emphasis == Emphasis::None)
        return printable(text);
    return "\033[" + colourCode(emphasis) + 'm' + printable(text) + "\033[0m";
}

int lineWidth()
{
    winsize size{};
    const bool isKnown = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    return isKnown ? std::clamp<int>(size.ws_col, 60, 110) : 100;
}

QStringList wrapped(const QString& text, int width)
{
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        QString line;
        for (const QString& word : paragraph.split(' ', Qt::SkipEmptyParts)) {
            if (!line.isEmpty() && line.size() + 1 + word.size() > width)
                lines << std::exchange(line, {});
            line += line.isEmpty() ? word : ' ' + word;
        }
        lines << line;
    }
    return lines;
}

void printParagraph(const QString& text, int indent, Emphasis emphasis)
{
    for (const QString& line : wrapped(text, lineWidth() - indent))
        out() << QString(line.isEmpty() ? 0 : indent, ' ') << styled(line, emphasis) << '\n';
}

} // namespace nms

#pragma once

#include <QTextStream>

// The standard streams: results go to the output, in UTF-8, and all else to standard error.

namespace nms {

QTextStream& out();

/// Flushes out(). Throws if any of it was lost, as on a full disk.
void finishOutput();

void printMessage(const QString& text);

enum class Emphasis { None, Strong, Faint, Good, Caution, Bad };

/// Text for out(), in colour if that is a terminal and NO_COLOR is not set. A control character
/// from a user's file is replaced, so that it cannot steer the terminal.
QString styled(const QString& text, Emphasis emphasis = Emphasis::None);

/// The terminal's columns, within what reads well; 100 if the output is no terminal.
int lineWidth();

/// Breaks the text at spaces into lines of at most `width`.
QStringList wrapped(const QString& text, int width);

void printParagraph(const QString& text, int indent = 0, Emphasis emphasis = Emphasis::None);

} // namespace nms

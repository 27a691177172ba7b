#pragma once

#include "solver/text/input_error.h"

#include <QString>

class QIODevice;

// Whole files. Every failure is a FileError that names the file and the cause.

namespace nms {

class FileError : public InputError {
public:
    explicit FileError(const QString& message) : InputError(message.toStdString()) {}
};

/// Stops at `mostBytes`, so that a huge file or an endless stream is refused at once.
QByteArray readBytes(QIODevice& device, const QString& name, qint64 mostBytes);
QByteArray readBytes(const QString& path, qint64 mostBytes);

/// Either the whole of `bytes` replaces the file, or the file stays as it was.
void writeAtomically(const QString& path, const QByteArray& bytes);

} // namespace nms

#include "ui/files/file_bytes.h"

#include <QFileInfo>
#include <QSaveFile>

namespace nms {
namespace {

FileError cannot(const QString& verb, const QString& name, const QString& cause)
{
    return FileError(
        QString("Cannot %1 '%2': %3.").arg(verb, name, cause.left(1).toLower() + cause.mid(1)));
}

} // namespace

QByteArray readBytes(QIODevice& device, const QString& name, qint64 mostBytes)
{
    QByteArray bytes;
    QByteArray block(1 << 16, Qt::Uninitialized);
    while (const qint64 count = device.read(block.data(), block.size())) {
        if (count < 0)
            throw cannot("read", name, device.errorString());
        bytes.append(block.data(), count);
        if (bytes.size() > mostBytes) {
            throw cannot(
                "read", name,
                QString("it is larger than the limit of %1 MB").arg(mostBytes / 1'000'000));
        }
    }
    return bytes;
}

QByteArray readBytes(const QString& path, qint64 mostBytes)
{
    if (QFileInfo(path).isDir())
        throw cannot("read", path, "it is a folder");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw cannot("read", path, file.errorString());
    return readBytes(file, path, mostBytes);
}

void writeAtomically(const QString& path, const QByteArray& bytes)
{
    // Renaming over a device or a pipe would replace it with a plain file.
    if (const QFileInfo target(path); target.exists() && !target.isFile())
        throw cannot("save", path, target.isDir() ? "it is a folder" : "it is not a plain file");

    // In Qt 6.4 commit() overlooks a failure to write what is still buffered, hence the flush.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush()
        || !file.commit())
        throw cannot("save", path, file.errorString());
}

} // namespace nms

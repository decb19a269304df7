#include "app/formats/disk.h"

#include "app/formats/file_error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <cstdio>

namespace stablab {

QString displayName(const QString& path) { return path == "-" ? "standard input" : QDir::toNativeSeparators(path); }

QByteArray readBytes(const QString& path) {
    const auto failure = [&](const QString& cause) { return FileError(displayName(path) + ": " + cause); };
    if (path != "-" && QFileInfo(path).isDir())
        throw failure("is a folder, not a file");
    QFile file(path);
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        throw failure("cannot be opened: " + file.errorString());
    if (file.size() > maxFileBytes)
        throw failure(tooManyBytes);
    QByteArray bytes;
    constexpr qint64 chunkSize = 1 << 18;
    for (QByteArray chunk = file.read(chunkSize); !chunk.isEmpty(); chunk = file.read(chunkSize)) {
        bytes += chunk;
        if (bytes.size() > maxFileBytes)
            throw failure(tooManyBytes);
    }
    if (file.error() != QFile::NoError)
        throw failure("cannot be read: " + file.errorString());
    return bytes;
}

void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write) {
    const auto failure = [&](const QString& cause) { return FileError(displayName(path) + ": cannot be written: " + cause); };
    if (const QFileInfo target(path); target.exists() && !target.isFile())
        throw failure(target.isDir() ? "it is a folder" : "it is not an ordinary file");
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw failure(file.errorString());
    write(file);
    // commit() in Qt 6.4 overlooks a failure of its own last flush, and would put a cut-off file in place.
    if (!file.flush() || !file.commit())
        throw failure(file.errorString());
}

void writeAtomically(const QString& path, const QByteArray& bytes) {
    writeAtomically(path, [&](QIODevice& file) { file.write(bytes); });
}

} // namespace stablab

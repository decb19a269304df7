#include "app/files/disk.h"

#include "app/files/file_error.h"
#include "app/files/paths.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QThreadStorage>

#include <cstdio>

#ifdef Q_OS_WIN
#include <windows.h>
#endif

namespace stablab {
namespace {

constexpr qint64 chunkSize = 1 << 18;

bool openForReading(QFile& file, const QString& path) {
    // Open standard input by its descriptor, since Wine's C library cannot read a pipe in which Qt has tried to seek.
    if (path == "-")
        return file.open(fileno(stdin), QIODevice::ReadOnly);
    std::FILE* const stream = readablePath(path) != path ? std::fopen(bytesOfPath(path).constData(), "rb") : nullptr;
    return stream != nullptr ? file.open(stream, QIODevice::ReadOnly, QFile::AutoCloseHandle)
                             : file.open(QIODevice::ReadOnly);
}

} // namespace

QString displayName(const QString& path) {
    return path == "-" ? "standard input" : QDir::toNativeSeparators(readablePath(path));
}

QByteArray readBytes(const QString& path) {
    const auto failure = [&](const QString& cause) { return FileError(displayName(path) + ": " + cause); };
    if (path != "-" && QFileInfo(path).isDir())
        throw failure("is a folder, not a file");
    QFile file(path);
    if (!openForReading(file, path))
        throw failure("cannot be opened: " + file.errorString());
    if (file.size() > maxFileBytes)
        throw failure(tooManyBytes);
    QByteArray bytes;
    for (QByteArray chunk = file.read(chunkSize); !chunk.isEmpty(); chunk = file.read(chunkSize)) {
        bytes += chunk;
        if (bytes.size() > maxFileBytes)
            throw failure(tooManyBytes);
    }
    if (file.error() != QFile::NoError)
        throw failure("cannot be read: " + file.errorString());
    return bytes;
}

namespace {

/// Not thread_local, since MinGW frees such an object before it runs its destructor.
QThreadStorage<std::function<bool()>> writeIsCancelled;

/// Waits up to two seconds for the file to be closed, and returns whether it was. Windows cannot replace an open file.
/// StabLab's file watcher or a virus scanner closes it quickly, but a PDF viewer keeps it open.
bool awaitRelease([[maybe_unused]] const QString& path) {
#ifdef Q_OS_WIN
    const std::wstring name = QDir::toNativeSeparators(path).toStdWString();
    for (int tries = 0; tries < 100; ++tries, Sleep(20)) {
        const HANDLE sole = CreateFileW(name.c_str(), DELETE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
        if (sole != INVALID_HANDLE_VALUE)
            CloseHandle(sole);
        if (sole != INVALID_HANDLE_VALUE || GetLastError() != ERROR_SHARING_VIOLATION)
            return true;
    }
    return false;
#else
    return true;
#endif
}

} // namespace

void abandonWritesWhen(std::function<bool()> cancelled) {
    writeIsCancelled.localData() = std::move(cancelled);
}

void writeAtomically(const QString& path, const std::function<void(const ByteSink&)>& write) {
    const auto failure = [&](const QString& cause) {
        return FileError(displayName(path) + ": cannot be written: " + cause);
    };
    const QFileInfo target(path);
    if (readablePath(path) != path)
        throw failure("its name is not UTF-8");
    if (target.exists() && !target.isFile())
        throw failure(target.isDir() ? "it is a folder" : "it is not an ordinary file");
    if (target.exists() && !target.isWritable())
        throw failure("it is read-only: choose another name or folder");
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw failure(file.errorString());
    // In Qt 6.4 commit() overlooks a write that a full disk cut short, and would put the cut-off file in place.
    QByteArray pending;
    const auto drain = [&] {
        while (!pending.isEmpty()) {
            const qint64 written = file.write(pending);
            if (written <= 0 || !file.flush())
                throw failure(file.errorString());
            pending.remove(0, written);
        }
        if (const std::function<bool()>& cancelled = writeIsCancelled.localData(); cancelled && cancelled())
            throw failure("it was cancelled");
    };
    write([&](const QByteArray& bytes) {
        if (pending.append(bytes).size() >= chunkSize)
            drain();
    });
    drain();
    if (!awaitRelease(path))
        throw failure("it is open in another program: close it there, or choose another name");
    if (!file.commit())
        throw failure(file.errorString());
}

void writeAtomically(const QString& path, const QByteArray& bytes) {
    writeAtomically(path, [&](const ByteSink& sink) { sink(bytes); });
}

} // namespace stablab

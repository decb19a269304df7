#include "app/window/saving/source_file.h"

#include "app/files/disk.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>

namespace stablab {
namespace {

QString stampOf(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? QString("%1 %2").arg(file.size()).arg(file.metadataChangeTime().toMSecsSinceEpoch())
                         : QString();
}

} // namespace

bool FileOrigin::changedOnDisk() const {
    try {
        return QFileInfo(path).isFile() && digestOf(readBytes(path)) != digest;
    } catch (const FileError&) {
        return true;
    }
}

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

LoadedFile::LoadedFile(const QByteArray& bytes, const QString& path, const ReadOptions& options)
    : lecture(isLecture(bytes, path) ? std::optional(readLecture(bytes, displayName(path))) : std::nullopt),
      content(lecture ? DrawingFile() : readDrawing(bytes, displayName(path), options)),
      origin{path == "-" ? QString() : QFileInfo(path).absoluteFilePath(), digestOf(bytes), true, options} {}

FileFollower::FileFollower() {
    lookDelay_.setSingleShot(true);
    lookDelay_.setInterval(300);
    connect(&lookDelay_, &QTimer::timeout, this, &FileFollower::look);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &lookDelay_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!lookDelay_.isActive()) // A busy folder must not put it off for ever.
            lookDelay_.start();
    });
    connect(&job_, &LatestJob::failed, this, &FileFollower::lost);
}

void FileFollower::follow(FileOrigin origin) {
    job_.cancel();
    origin_ = std::move(origin);
    lastStamp_ = stampOf(origin_.path);
    watch();
}

/// A file that is replaced in one step drops out of the watcher, and only its folder shows that it is back.
void FileFollower::watch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (const QFileInfo file(origin_.path); !origin_.path.isEmpty() && (file.isFile() || !file.exists()))
        watcher_.addPaths({origin_.path, file.absolutePath()});
}

void FileFollower::look() {
    watch();
    if (const QString stamp = stampOf(origin_.path); std::exchange(lastStamp_, stamp) == stamp)
        return;
    job_.start([this, origin = origin_](const LatestJob::Handle& job) {
        job.post([this, file = std::make_shared<const LoadedFile>(readBytes(origin.path), origin.path,
                                                                  origin.options)] { emit found(file); });
    });
}

} // namespace stablab

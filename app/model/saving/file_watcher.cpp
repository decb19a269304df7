#include "app/model/saving/file_watcher.h"

#include "app/files/disk.h"
#include "app/model/saving/source_file.h"

#include <QDateTime>
#include <QFileInfo>

namespace stablab {
namespace {

QString sizeAndTimeOf(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? QString("%1 %2").arg(file.size()).arg(file.metadataChangeTime().toMSecsSinceEpoch())
                         : QString();
}

} // namespace

FileWatcher::FileWatcher() {
    lookDelay_.setSingleShot(true);
    lookDelay_.setInterval(300);
    connect(&lookDelay_, &QTimer::timeout, this, &FileWatcher::look);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &lookDelay_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!lookDelay_.isActive()) // Changes to other files must not postpone the check for ever.
            lookDelay_.start();
    });
    connect(&job_, &LatestJob::failed, this, &FileWatcher::lost);
}

void FileWatcher::follow(const QString& path) {
    job_.cancel();
    path_ = path;
    lastStamp_.reset();
    lookDelay_.start();
    watch();
}

/// QFileSystemWatcher stops watching a file that is replaced atomically, so the folder is watched too.
void FileWatcher::watch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (const QFileInfo file(path_); !path_.isEmpty() && (file.isFile() || !file.exists()))
        watcher_.addPaths({path_, file.absolutePath()});
}

void FileWatcher::look() {
    watch();
    // A pipe or a device cannot be read twice.
    if (const QFileInfo file(path_); path_.isEmpty() || (file.exists() && !file.isFile()))
        return;
    if (const QString stamp = sizeAndTimeOf(path_); std::exchange(lastStamp_, stamp) == stamp)
        return;
    job_.start([this, path = path_](const LatestJob::Handle& job) {
        const QByteArray bytes = readBytes(path);
        job.post([this, bytes, digest = digestOf(bytes)] { emit found(bytes, digest); });
    });
}

} // namespace stablab

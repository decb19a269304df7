#pragma once

#include "app/files/drawing_file.h"
#include "app/files/lecture.h"
#include "app/jobs/latest_job.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace stablab {

/// The file that a drawing came from or was saved to, as it was then.
struct FileOrigin {
    /// Absolute. Empty if there is no such file.
    QString path;
    /// Of its bytes, since a time of change can be too coarse or be set back. Empty if they are not known.
    QByteArray digest;
    /// Whether Save may replace it. An imported file is only followed.
    bool writable = true;
    ReadOptions options;

    /// Whether the file now holds something else, which saving would destroy.
    bool changedOnDisk() const;
};

QByteArray digestOf(const QByteArray& bytes);

struct LoadedFile {
    /// `path` is "-" for standard input. Throws FileError.
    LoadedFile(const QByteArray& bytes, const QString& path, const ReadOptions& options);

    /// Set if it is a lecture. `content` is then empty.
    std::optional<Lecture> lecture;
    DrawingFile content;
    FileOrigin origin;
};

/// Watches one file, and reads it off the UI thread when another program has changed it.
class FileFollower : public QObject {
    Q_OBJECT
public:
    FileFollower();

    const FileOrigin& origin() const { return origin_; }
    void follow(FileOrigin origin);

signals:
    /// The file can be read. It may hold the same as before.
    void found(const std::shared_ptr<const stablab::LoadedFile>& file);
    /// It is gone, or it can no longer be read.
    void lost(const QString& cause);

private:
    void watch();
    void look();

    FileOrigin origin_;
    /// The size and the times of the file when it was last looked at.
    QString lastStamp_;
    QFileSystemWatcher watcher_;
    /// Delays a look, since a program may write in pieces, or remove the file before it puts the new one there.
    QTimer lookDelay_;
    LatestJob job_;
};

} // namespace stablab

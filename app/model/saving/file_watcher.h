#pragma once

#include "app/jobs/latest_job.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace stablab {

/// Watches one file, and reads it off the UI thread when it may have changed.
class FileWatcher : public QObject {
    Q_OBJECT
public:
    FileWatcher();

    /// Looks at it soon in any case, since it may have changed after the caller read it. An empty path stops it.
    void follow(const QString& path);

signals:
    /// It may hold the same as before.
    void found(const QByteArray& bytes, const QByteArray& digest);
    /// It is gone, or it can no longer be read.
    void lost(const QString& cause);

private:
    void watch();
    void look();

    QString path_;
    /// The size and the time of the file when it was last looked at.
    std::optional<QString> lastStamp_;
    QFileSystemWatcher watcher_;
    /// Delays a look, since a program may write in pieces, or remove the file before it puts the new one there.
    QTimer lookDelay_;
    LatestJob job_;
};

} // namespace stablab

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

    /// Watches `path`, or stops if it is empty. The file is read once soon, as it may have changed since the caller
    /// read it.
    void follow(const QString& path);

signals:
    /// Emitted when the file has been read. Its content may be unchanged.
    void found(const QByteArray& bytes, const QByteArray& digest);
    /// Emitted when the file has been removed or can no longer be read.
    void lost(const QString& cause);

private:
    void watch();
    void look();

    QString path_;
    /// The file's size and change time at the last check.
    std::optional<QString> lastStamp_;
    QFileSystemWatcher watcher_;
    /// Debounces the check, since a program may write in pieces, or remove the file before it puts the new one there.
    QTimer lookDelay_;
    LatestJob job_;
};

} // namespace stablab

#pragma once

#include "app/files/deck_content.h"
#include "app/jobs/latest_job.h"
#include "app/model/saving/source_file.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace stablab {

/// Among the user's data. XDG_DATA_HOME moves it on every system.
QString recoveryFolder();

/// A recovery copy whose program is no longer running. It stays locked while this object lives.
class AbandonedCopy {
public:
    /// Newest first.
    static std::vector<AbandonedCopy> find();

    QString path() const { return path_; }
    QString partsFolder() const;
    /// Where the work was saved, if it ever was, and what the file held then.
    FileOrigin origin() const;
    QDateTime time() const;
    void discard() const;

private:
    QString base_;
    QString path_;
    std::shared_ptr<QLockFile> lock_;
};

/// Keeps a separate copy of unsaved work, at most about a second old, for as long as there is any.
class Recovery : public QObject {
    Q_OBJECT
public:
    /// What is to be kept, as it is at one moment.
    struct Work {
        FileOrigin origin;
        DeckContent content;
    };
    explicit Recovery(std::function<Work()> work);
    /// An orderly end removes the copy.
    ~Recovery() override;

    /// Writes the copy on this thread. Returns whether that worked.
    bool writeNow();

    /// To be called after each change.
    void follow(bool unsaved);

signals:
    /// At most once.
    void failed(const QString& message);

private:
    std::function<void()> writer();
    void discard();

    std::function<Work()> work_;
    QString base_;
    QLockFile lock_;
    QTimer timer_;
    /// The path and the extension of the last copy.
    std::pair<QString, QString> lastWritten_;
    bool warned_ = false;
    LatestJob job_;
};

} // namespace stablab

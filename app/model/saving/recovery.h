#pragma once

#include "app/files/deck_content.h"
#include "app/jobs/latest_job.h"
#include "app/model/saving/source_file.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace stablab {

/// The folder for autosaved copies, in the user's application data. XDG_DATA_HOME overrides that on every system.
QString recoveryFolder();

/// A recovery copy whose program is no longer running. It stays locked while this object lives.
class AbandonedCopy {
public:
    /// Returns all abandoned copies, newest first.
    static std::vector<AbandonedCopy> find();

    QString path() const { return path_; }
    QString partsFolder() const;
    /// The path and the hash of the file that the work was last saved to, if any.
    FileOrigin origin() const;
    QDateTime time() const;
    void discard() const;

private:
    QString base_;
    QString path_;
    std::shared_ptr<QLockFile> lock_;
};

/// Autosaves unsaved work to a recovery copy, which is at most about a second old. The copy is removed once the work is
/// saved.
class Recovery : public QObject {
    Q_OBJECT
public:
    /// A snapshot of the deck to autosave, with the file that it belongs to.
    struct Work {
        FileOrigin origin;
        DeckContent content;
    };
    explicit Recovery(std::function<Work()> work);
    /// Removes the copy, so that only a crash leaves one behind.
    ~Recovery() override;

    /// Writes the copy on this thread. Returns whether that worked.
    bool writeNow();

    /// Schedules an autosave if `unsaved`, and otherwise removes the copy. Call this after each change.
    void follow(bool unsaved);

signals:
    /// Emitted the first time that an autosave fails.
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
    bool retried_ = false;
    bool warned_ = false;
    LatestJob job_;
};

} // namespace stablab

#pragma once

#include "app/files/drawing_file.h"
#include "app/jobs/latest_job.h"
#include "app/window/saving/source_file.h"
#include "app/window/solving/session.h"

#include <QDateTime>
#include <QLockFile>

namespace stablab {

/// A recovery copy whose program is no longer running. It stays locked while this object lives.
class AbandonedCopy {
public:
    /// Newest first.
    static std::vector<AbandonedCopy> find();

    /// Throws FileError.
    DrawingFile load() const;
    /// Where the drawing was saved, if it ever was, and what the file held then.
    FileOrigin origin() const;
    QDateTime time() const;
    void discard() const;

private:
    QString base_;
    std::shared_ptr<QLockFile> lock_;
};

/// Keeps a separate copy of unsaved work, at most about a second old, for as long as there is any.
class Recovery : public QObject {
    Q_OBJECT
public:
    Recovery(Session& session, const FileFollower& source);
    /// An orderly end removes the copy.
    ~Recovery() override;

    /// Writes the copy on this thread. Returns whether that worked.
    bool writeNow();

private:
    void follow();
    std::function<void()> writer();
    void discard();

    Session& session_;
    const FileFollower& source_;
    QString base_;
    QLockFile lock_;
    QTimer timer_;
    bool warned_ = false;
    /// The view that the latest copy has or will have.
    ViewState view_;
    LatestJob job_;
};

} // namespace stablab

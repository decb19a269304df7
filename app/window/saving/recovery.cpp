#include "app/window/saving/recovery.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/stab.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace stablab {
namespace {

// Each window owns NAME.stab, NAME.path and NAME.digest with the original's place and digest, and NAME.lock, which a
// dead process no longer holds.

QString recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

void removeCopy(const QString& base) {
    for (const char* extension : {".stab", ".path", ".digest"})
        QFile::remove(base + extension);
}

} // namespace

std::vector<AbandonedCopy> AbandonedCopy::find() {
    std::vector<AbandonedCopy> copies;
    for (const QFileInfo& file : QDir(recoveryFolder()).entryInfoList({"*.stab"}, QDir::Files, QDir::Time)) {
        AbandonedCopy copy;
        copy.base_ = file.dir().filePath(file.completeBaseName());
        copy.lock_ = std::make_shared<QLockFile>(copy.base_ + ".lock");
        copy.lock_->setStaleLockTime(0); // Age says nothing: a lecture can be long.
        if (copy.lock_->tryLock())
            copies.push_back(std::move(copy));
    }
    return copies;
}

DrawingFile AbandonedCopy::load() const {
    return loadDrawing(base_ + ".stab");
}

FileOrigin AbandonedCopy::origin() const {
    const auto read = [&](const char* extension) {
        QFile file(base_ + extension);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    };
    return {QString::fromUtf8(read(".path")), {}, read(".digest")};
}

QDateTime AbandonedCopy::time() const {
    return QFileInfo(base_ + ".stab").lastModified();
}

void AbandonedCopy::discard() const {
    removeCopy(base_);
}

Recovery::Recovery(Session& session, const FileFollower& source)
    : session_(session), source_(source), base_(recoveryFolder() + '/' + QUuid::createUuid().toString(QUuid::Id128)),
      lock_(base_ + ".lock") {
    timer_.setSingleShot(true);
    timer_.setInterval(800);
    connect(&timer_, &QTimer::timeout, this, [this] {
        if (job_.running()) // Two writers could finish in the wrong order.
            timer_.start();
        else
            job_.start([write = writer()](const LatestJob::Handle&) { write(); });
    });
    connect(&job_, &LatestJob::failed, this, [this](const QString& cause) {
        if (!std::exchange(warned_, true))
            emit session_.document().notice("There is no recovery copy, so save often. " + cause);
    });
    connect(&session.document().history(), &QUndoStack::indexChanged, this, &Recovery::follow);
    connect(&session, &Session::changed, this, [this] {
        if (session_.document().modified() && std::exchange(view_, session_.viewState()) != view_)
            follow();
    });
    connect(&session.document(), &Document::fileChanged, this, &Recovery::follow);
}

Recovery::~Recovery() {
    discard();
}

bool Recovery::writeNow() {
    job_.cancelAndWait();
    try {
        writer()();
        return true;
    } catch (const FileError&) {
        return false;
    }
}

void Recovery::follow() {
    if (!session_.document().modified())
        discard();
    else if (!timer_.isActive()) // Not restarted, so that steady editing cannot put it off.
        timer_.start();
}

std::function<void()> Recovery::writer() {
    if (!lock_.isLocked() && QDir().mkpath(recoveryFolder()))
        lock_.tryLock();
    return [base = base_, drawing = session_.document().snapshot(), path = session_.document().path(),
            digest = source_.origin().digest, view = session_.viewState()] {
        writeAtomically(base + ".digest", digest);
        writeAtomically(base + ".path", path.toUtf8());
        saveStab(base + ".stab", *drawing, view);
    };
}

void Recovery::discard() {
    timer_.stop();
    job_.cancelAndWait();
    if (lock_.isLocked()) {
        removeCopy(base_);
        lock_.unlock();
    }
}

} // namespace stablab

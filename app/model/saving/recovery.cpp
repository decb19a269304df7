#include "app/model/saving/recovery.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace stablab {
namespace {

// A copy is NAME.stab or NAME.lecture, the folder NAME.parts with its pictures, NAME.path and NAME.digest with the
// original's place and digest, and NAME.lock, which a dead process no longer holds.

QString partsOf(const QString& base) {
    return base + ".parts";
}

void removeCopy(const QString& base) {
    for (const char* extension : {".stab", ".lecture", ".path", ".digest"})
        QFile::remove(base + extension);
    QDir(partsOf(base)).removeRecursively();
}

} // namespace

QString recoveryFolder() {
    const QString data = qEnvironmentVariable("XDG_DATA_HOME");
    return QDir::isAbsolutePath(data)
               ? data + "/StabLab/StabLab/recovery"
               : QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

std::vector<AbandonedCopy> AbandonedCopy::find() {
    std::vector<AbandonedCopy> copies;
    for (const QFileInfo& file :
         QDir(recoveryFolder()).entryInfoList({"*.stab", "*.lecture"}, QDir::Files, QDir::Time)) {
        AbandonedCopy copy;
        copy.base_ = file.dir().filePath(file.completeBaseName());
        copy.path_ = file.filePath();
        copy.lock_ = std::make_shared<QLockFile>(copy.base_ + ".lock");
        copy.lock_->setStaleLockTime(0); // An old lock is not stale, since a window can stay open for hours.
        if (copy.lock_->tryLock())
            copies.push_back(std::move(copy));
    }
    return copies;
}

FileOrigin AbandonedCopy::origin() const {
    const auto read = [&](const char* extension) {
        QFile file(base_ + extension);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    };
    return {QString::fromUtf8(read(".path")), read(".digest")};
}

QString AbandonedCopy::partsFolder() const {
    return partsOf(base_);
}

QDateTime AbandonedCopy::time() const {
    return QFileInfo(path()).lastModified();
}

void AbandonedCopy::discard() const {
    removeCopy(base_);
}

Recovery::Recovery(std::function<Work()> work)
    : work_(std::move(work)), base_(recoveryFolder() + '/' + QUuid::createUuid().toString(QUuid::Id128)),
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
        if (!std::exchange(retried_, true)) // On Windows, a program that reads the copy just then blocks the write.
            timer_.start();
        else if (!std::exchange(warned_, true))
            emit failed("There is no recovery copy, so save often. " + cause);
    });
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

void Recovery::follow(bool unsaved) {
    retried_ = retried_ && timer_.isActive(); // Steady editing must not put off the warning for ever.
    if (!unsaved)
        discard();
    else if (!timer_.isActive()) // Restarting the timer would let steady editing postpone the autosave.
        timer_.start();
}

std::function<void()> Recovery::writer() {
    if (!lock_.isLocked() && QDir().mkpath(recoveryFolder()))
        lock_.tryLock();
    const Work work = work_();
    const QString extension = work.content.form == DeckContent::Form::Lecture ? "lecture" : "stab";
    const std::pair identity(work.origin.path, extension);
    return [base = base_, work, extension, other = std::exchange(lastWritten_, identity) != identity] {
        if (other) // A crash during the write must not pair the new content with the old path.
            QFile::remove(base + ".path");
        saveDeck(base + '.' + extension, work.content, partsOf(base));
        QFile::remove(base + (extension == "stab" ? ".lecture" : ".stab"));
        writeAtomically(base + ".digest", work.origin.digest);
        writeAtomically(base + ".path", work.origin.path.toUtf8());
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

#include "app/window/commands/lecture_files.h"

#include "app/files/disk.h"
#include "app/files/phrases.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/progress.h"
#include "app/window/dialogs/file_questions.h"

namespace stablab {

LectureFiles::LectureFiles(const Workspace& workspace)
    : w_(workspace), recovery_([this] {
          return Recovery::Work{source_.origin(), "lecture", [lecture = w_.lecture.snapshot()](const QString& path) {
                                    saveLecture(path, *lecture);
                                }};
      }) {
    connect(&w_.lecture, &LectureDocument::changed, this, [this] { recovery_.follow(w_.lecture.modified()); });
    connect(&recovery_, &Recovery::failed, &w_.canvas, &Canvas::toast);
    connect(&source_, &FileFollower::found, this, &LectureFiles::fileFound);
    connect(&source_, &FileFollower::lost, this, [this] { w_.lecture.history().resetClean(); });
}

bool LectureFiles::open(std::optional<Lecture> lecture, const FileOrigin& origin, bool unsaved) {
    const QByteArray digest = source_.origin().digest;
    if (!mayDiscard())
        return false;
    if (source_.origin().path == origin.path && source_.origin().digest != digest) // The answer was to save over it.
        return true;
    source_.follow(origin);
    w_.lecture.reset(std::move(lecture), origin.path, unsaved);
    if (!origin.path.isEmpty())
        addToRecent(origin.path);
    return true;
}

bool LectureFiles::offerRecovery() {
    for (const AbandonedCopy& copy : AbandonedCopy::find()) {
        if (!copy.path().endsWith(".lecture"))
            continue;
        Lecture lecture;
        if (!reportingFailure(&w_.window, "A recovery copy could not be read. It stays where it is.",
                              [&] { lecture = readLecture(readBytes(copy.path()), displayName(copy.path())); }) ||
            !askToRecover(&w_.window, copy, "StabLab ended without saving a lecture.",
                          counted(lecture.count(), "slide")) ||
            !open(lecture, copy.origin(), true))
            continue;
        if (recovery_.writeNow())
            copy.discard();
        return true;
    }
    return false;
}

bool LectureFiles::mayDiscard() {
    if (!w_.lecture.modified())
        return true;
    const QMessageBox::StandardButton answer =
        ask(&w_.window, QMessageBox::Warning, "The lecture has changes that are not saved. Save them?",
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool LectureFiles::save() {
    const QString path = w_.lecture.path();
    if (path.isEmpty())
        return saveAs();
    const OverChangedFile choice =
        source_.origin().changedOnDisk() ? askAboutChangedFile(&w_.window, path) : OverChangedFile::Overwrite;
    if (choice == OverChangedFile::Reload)
        reportingFailure(&w_.window, "The file was not reloaded.", [&] { reload({readBytes(path), path, {}}); });
    return choice == OverChangedFile::SaveAs ? saveAs() : choice == OverChangedFile::Overwrite && saveTo(path);
}

bool LectureFiles::saveAs() {
    static constexpr ExportFormat format{"lecture", "StabLab lecture"};
    const QString path = askSavePath(&w_.window, "Save Lecture As", suggestedStem(w_.window), {&format});
    return !path.isEmpty() && saveTo(path);
}

bool LectureFiles::saveTo(const QString& path) {
    w_.document.interrupt();
    QByteArray bytes;
    if (!runWithProgress(&w_.window, "Saving…",
                         "The lecture was not saved. It is still open, and an older file of that name is unharmed.",
                         [&, lecture = w_.lecture.snapshot()](const Stop&) {
                             bytes = saveLecture(path, *lecture);
                             return true;
                         }))
        return false;
    source_.follow({path, digestOf(bytes)});
    w_.lecture.markSaved(path);
    addToRecent(path);
    return true;
}

void LectureFiles::fileFound(const std::shared_ptr<const LoadedFile>& file) {
    if (file->origin.digest == source_.origin().digest || w_.lecture.modified())
        return;
    if (!w_.isEngaged() && !w_.window.isFullScreen())
        return reload(*file);
    QTimer::singleShot(300, this, [this, file, digest = source_.origin().digest] {
        if (source_.origin().digest == digest)
            fileFound(file);
    });
}

void LectureFiles::reload(const LoadedFile& file) {
    if (!file.lecture) // Something else has taken its place.
        return w_.lecture.history().resetClean();
    w_.lecture.apply("Reload", *file.lecture, std::min(w_.lecture.current(), file.lecture->count() - 1));
    source_.follow(file.origin);
    w_.lecture.markSaved(file.origin.path);
}

} // namespace stablab

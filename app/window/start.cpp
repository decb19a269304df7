#include "app/window/start.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/phrases.h"
#include "app/window/controls/controls.h"
#include "app/window/dialogs/file_questions.h"
#include "app/window/dialogs/pages_dialog.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>

#include <cstdio>

namespace stablab {
namespace {

/// Returns where each piece of work that the user took back had been saved.
QStringList offerRecovery(MainWindow& first) {
    QStringList recovered;
    for (const AbandonedCopy& copy : AbandonedCopy::find()) {
        DeckFile file;
        if (!reportingFailure(&first, "A recovery copy could not be read. It stays where it is.", [&] {
                file =
                    readDeck(readBytes(copy.path()), displayName(copy.path()), {.pictureFolder = copy.partsFolder()});
            }))
            continue;
        const Lecture& lecture = file.content.lecture;
        if (!askToRecover(&first, copy,
                          file.content.form == DeckContent::Form::Lecture
                              ? counted(lecture.count(), "slide")
                              : counted(lecture.slides.front().drawing()->shapes.count(), "shape")))
            continue;
        DeckKeeper& kept = (recovered.isEmpty() ? first : *MainWindow::openAnother()).kept();
        recovered << copy.origin().path;
        kept.show(file, {}, Keeper::Saved::No);
        kept.keeper().adopt(copy);
    }
    return recovered;
}

} // namespace

std::unique_ptr<Talk> startTalk(const QString& path) {
    std::optional<DeckFile> file;
    try {
        const QByteArray bytes = readBytes(path);
        file = holdsPictures(bytes) ? importPictures(nullptr, bytes, path, NotesHalf::Automatic)
                                    : readDeck(bytes, displayName(path));
    } catch (const FileError& error) {
        // A link in a PDF has no terminal, and a script nobody to click.
        std::fprintf(stderr, "stablab: %s\n", error.what());
        QTimer::singleShot(5000, qApp, QApplication::closeAllWindows);
        ask(nullptr, QMessageBox::Warning, "There is nothing to present.\n\n" + error.message());
    }
    if (!file)
        return nullptr;
    auto talk = std::make_unique<Talk>(
        nullptr, TalkState{file->content, 0, viewOnArrival(file->content.slideForLecture(0), 1)}, std::nullopt);
    QObject::connect(talk.get(), &Talk::ended, qApp, &QCoreApplication::quit, Qt::QueuedConnection);
    return talk;
}

void start(MainWindow& first, const QStringList& paths) {
    const auto [lastPath, lastSlide] = DeckKeeper::lastPlace();
    const bool reopens = paths.isEmpty() && QFileInfo(lastPath).isFile();
    if (paths.isEmpty() && !reopens) {
        if (QSettings().contains("window/geometry")) // Some window has been closed before.
            first.files().openExample("teaching-segments");
        else
            first.openFirstDrawing();
        if (!lastPath.isEmpty())
            first.workspace().canvas.toast(
                QString("%1, which was open last, is no longer there.").arg(displayName(lastPath)));
        QSettings().remove("last");
    }
    first.show();
    const QStringList recovered = offerRecovery(first);
    if (reopens && recovered.isEmpty())
        first.files().open(lastPath, lastSlide);
    else if (paths.size() > 1 || (!paths.isEmpty() && !recovered.contains(QFileInfo(paths.front()).absoluteFilePath())))
        (recovered.isEmpty() ? first : *MainWindow::openAnother()).files().openAll(paths);
}

} // namespace stablab

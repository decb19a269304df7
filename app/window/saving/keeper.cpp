#include "app/window/saving/keeper.h"

#include "app/figures/export/exporter.h"
#include "app/files/disk.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/progress.h"
#include "app/window/dialogs/file_questions.h"

#include <QFileInfo>
#include <QSettings>

namespace stablab {
namespace {

const ExportFormat& nativeFormatOf(const Deck& deck) {
    static constexpr ExportFormat drawing{"stab", "drawing"};
    static constexpr ExportFormat lecture{"lecture", "lecture"};
    return deck.isLecture() ? lecture : drawing;
}

} // namespace

Keeper::Keeper(Workspace& workspace, std::function<void(const DeckFile&)> install)
    : w_(workspace),
      install_(std::move(install)), files_{{w_.deck.version().lineage, {.revision = w_.deck.version().revision}}},
      lineage_(w_.deck.version().lineage), recovery_([this] {
          return Recovery::Work{{path(), origin().digest}, w_.content()};
      }) {
    connect(&w_.deck, &Deck::changed, this, &Keeper::follow);
    connect(&w_.session, &Session::progressChanged, this, &Keeper::follow);
    connect(&recovery_, &Recovery::failed, &w_.canvas, &Canvas::toast);
    connect(&watcher_, &FileWatcher::found, this, &Keeper::fileFound);
    connect(&watcher_, &FileWatcher::lost, this, &Keeper::fileLost);
    connect(&parser_, &LatestJob::failed, this, &Keeper::fileLost);
}

bool Keeper::modified() const {
    return hasEdits() || (file().outdated && !path().isEmpty());
}

void Keeper::adopt(const FileOrigin& origin, Saved saved) {
    const Version version = w_.deck.version();
    lineage_ = version.lineage;
    files_[lineage_] = {origin, saved == Saved::Yes ? std::optional(version.revision) : std::nullopt};
    if (!origin.path.isEmpty()) {
        constexpr qsizetype mostRecent = 10;
        QStringList paths = QStringList(origin.path) + recentFiles();
        paths.removeDuplicates();
        QSettings().setValue("recent", paths.mid(0, mostRecent));
    }
    watch();
    refresh();
}

void Keeper::adopt(const AbandonedCopy& copy) {
    adopt(copy.origin(), Saved::No);
    if (recovery_.writeNow()) // Remove the old copy only once the new one exists.
        copy.discard();
}

void Keeper::follow() {
    if (const int lineage = w_.deck.version().lineage; std::exchange(lineage_, lineage) != lineage) {
        File& returned = files_[lineage];
        // This file was not watched meanwhile. Mark the deck as unsaved, since a reload would clear the redo stack.
        if (!returned.origin.path.isEmpty() && returned.origin.changedOnDisk())
            returned.revision.reset();
        watch();
    }
    refresh();
}

/// Starts watching the current file, and cancels any reload that is under way.
void Keeper::watch() {
    parser_.cancel();
    pendingReload_.cancel();
    watcher_.follow(origin().path);
}

void Keeper::refresh() {
    recovery_.follow(modified());
    emit changed();
}

void Keeper::fileFound(const QByteArray& bytes, const QByteArray& digest) {
    parser_.cancel();
    pendingReload_.cancel();
    file().outdated = digest != origin().digest;
    refresh();
    if (!file().outdated)
        return;
    parser_.start([this, bytes, digest, origin = origin()](const LatestJob::Handle& job) {
        job.post([this, digest, read = readDeck(bytes, displayName(origin.path), origin.options)] {
            pendingReload_.runWhenFree([this, digest, read] { reloadUnlessEdited(read, digest); });
        });
    });
}

void Keeper::fileLost(const QString& cause) {
    parser_.cancel();
    pendingReload_.cancel();
    file().outdated = true;
    refresh();
    if (!path().isEmpty())
        w_.canvas.toast(QString("The file no longer holds this work, so save it to keep it. %1").arg(cause));
}

void Keeper::reloadUnlessEdited(const DeckFile& read, const QByteArray& digest) {
    if (!hasEdits())
        reload(read, digest);
    else if (!path().isEmpty())
        w_.canvas.toast("The file has changed on disk. Your changes are still here, and Save will ask what to do.");
}

void Keeper::reload(const DeckFile& read, const QByteArray& digest) {
    FileOrigin reloaded = origin();
    reloaded.digest = digest;
    reloaded.writable = read.native;
    install_(read);
    adopt(reloaded, Saved::Yes);
    emit synchronised();
}

bool Keeper::mayDiscard() {
    if (!modified() && !path().isEmpty()) // The watcher may not have noticed yet.
        file().outdated = !QFileInfo::exists(path()) || origin().changedOnDisk();
    if (!modified())
        return true;
    const QString question =
        path().isEmpty() ? QString("This %1 has never been saved. Save it?").arg(nativeFormatOf(w_.deck).description)
                         : QString(hasEdits() ? "%1 has changes that are not saved. Save them?"
                                              : "%1 no longer holds what this window shows. Save that?")
                               .arg(displayName(QFileInfo(path()).fileName()));
    const QMessageBox::StandardButton answer =
        ask(&w_.window, QMessageBox::Warning, question, QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool Keeper::save() {
    if (path().isEmpty())
        return saveAs();
    const OverChangedFile choice =
        origin().changedOnDisk() ? askAboutChangedFile(&w_.window, path()) : OverChangedFile::Overwrite;
    if (choice == OverChangedFile::Reload)
        reportingFailure(&w_.window, "The file was not reloaded.", [this] {
            const QByteArray bytes = readBytes(path());
            reload(readDeck(bytes, displayName(path()), origin().options), digestOf(bytes));
        });
    return choice == OverChangedFile::SaveAs ? saveAs() : choice == OverChangedFile::Overwrite && saveTo(path());
}

bool Keeper::saveAs() {
    const ExportFormat* format = &nativeFormatOf(w_.deck);
    const QString chosen =
        askSavePath(&w_.window, QString("Save %1 as").arg(format->description), suggestedStem(w_.window), {format});
    return !chosen.isEmpty() && saveTo(chosen);
}

bool Keeper::saveTo(const QString& path) {
    QByteArray bytes;
    if (!runWithProgress(&w_.window, "Saving…",
                         "Nothing was saved. Your work is still open, and an older file of that name is unharmed.",
                         [&, content = w_.content()](const Stop&) {
                             bytes = saveDeck(path, content);
                             return true;
                         }))
        return false;
    adopt({path, digestOf(bytes)}, Saved::Yes);
    emit synchronised();
    w_.canvas.toast(QString("Saved %1.").arg(displayName(QFileInfo(path).fileName())));
    return true;
}

QStringList recentFiles() {
    return QSettings().value("recent").toStringList();
}

} // namespace stablab

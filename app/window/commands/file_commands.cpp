#include "app/window/commands/file_commands.h"

#include "app/files/disk.h"
#include "app/files/phrases.h"
#include "app/files/stab.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/progress.h"
#include "app/window/dialogs/file_questions.h"
#include "app/window/dialogs/import_dialog.h"

#include <QFileInfo>
#include <QLocale>
#include <QMenu>
#include <QMimeData>
#include <QRegularExpression>
#include <QUrl>

namespace stablab {

FileCommands::FileCommands(const Workspace& workspace)
    : w_(workspace), recovery_([this] {
          return Recovery::Work{{w_.document.path(), source_.origin().digest},
                                "stab",
                                [drawing = w_.document.ownSnapshot(), view = ownView_](const QString& path) {
                                    saveStab(path, *drawing, view);
                                }};
      }),
      lectures_(workspace) {
    const auto followWork = [this] { recovery_.follow(w_.document.modified()); };
    connect(&w_.document, &Document::edited, this, followWork);
    connect(&w_.document, &Document::fileChanged, this, followWork);
    connect(&w_.session, &Session::changed, this, [this, followWork] {
        if (!w_.document.lent() && std::exchange(ownView_, w_.session.viewState()) != w_.session.viewState())
            followWork();
    });
    connect(&recovery_, &Recovery::failed, &w_.canvas, &Canvas::toast);
    connect(&w_.lecture, &LectureDocument::changed, this, &FileCommands::updateTitle);
    connect(&source_, &FileFollower::found, this, &FileCommands::fileFound);
    connect(&source_, &FileFollower::lost, this, &FileCommands::fileLost);
    retry_.setInterval(100);
    connect(&retry_, &QTimer::timeout, this, &FileCommands::runWaiting);
    keepView_.setSingleShot(true);
    keepView_.setInterval(2000);
    connect(&keepView_, &QTimer::timeout, this, &FileCommands::keepView);
    connect(&w_.session, &Session::changed, &keepView_, qOverload<>(&QTimer::start));
    connect(&w_.document, &Document::fileChanged, this, &FileCommands::updateTitle);
    connect(&w_.document, &Document::drawingChanged, this, &FileCommands::updateTitle);
    connect(&loader_, &LatestJob::failed, this, [this](const QString& cause) {
        w_.canvas.toast({});
        ask(&w_.window, QMessageBox::Warning, "The file was not opened.\n\n" + cause);
    });
    updateTitle();
}

void FileCommands::addTo(QMenu* menu) {
    w_.actions.add(menu, {ActionId::New, "&New", "Start an empty drawing", keysFor(QKeySequence::New)}, [this] {
        const bool newcomer = w_.session.welcome() != Session::Welcome::Over;
        if (openUnnamed({}, {}) && newcomer)
            w_.session.setWelcome(Session::Welcome::Drawing);
        w_.canvas.setFocus();
    });
    w_.actions.add(
        menu,
        {ActionId::Open, "&Open…", "Open a drawing, a lecture, a table or an Ipe file", keysFor(QKeySequence::Open)},
        [this] {
            if (const QString path = askOpenPath(&w_.window); !path.isEmpty())
                open(path);
        });
    w_.actions.add(menu,
                   {ActionId::Import, "Import &Table…",
                    "Open a table, and choose its columns, the size of its squares and its encoding"},
                   [this] {
                       const QString path = askOpenPath(&w_.window);
                       QByteArray bytes;
                       if (!path.isEmpty() &&
                           reportingFailure(&w_.window, "The file was not opened.", [&] { bytes = readBytes(path); }))
                           importTable(path, bytes, {});
                   });
    QMenu* recent = menu->addMenu("Open &Recent");
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    menu->addSeparator();
    w_.actions.add(menu,
                   {ActionId::Save, "&Save",
                    "Save the lecture if one is open, or else the drawing with its method, thresholds, step and view",
                    keysFor(QKeySequence::Save)},
                   [this] {
                       if (!w_.lecture.isOpen() || (lectures_.save() && !w_.document.lent() && w_.document.modified() &&
                                                    !w_.document.path().isEmpty()))
                           save();
                   });
    w_.actions.add(menu, {ActionId::SaveAs, "Save &As…", "Save under another name", {QKeySequence("Ctrl+Shift+S")}},
                   [this] { w_.lecture.isOpen() ? lectures_.saveAs() : saveAs(); });
    w_.actions.add(nullptr,
                   {ActionId::SavedView, "Back to Saved Vie&w",
                    "Go back to the method, thresholds, step and view that the file has"},
                   [this] {
                       w_.document.giveBack();
                       w_.showView(views_.saved());
                   });
}

void FileCommands::open(const QString& path) {
    load(path, std::nullopt, {});
}

void FileCommands::openAll(const QStringList& paths) {
    if (paths.size() == 1)
        return open(paths.front());
    followWaits_ = false;
    waiting_ = nullptr;
    loader_.start([this, paths](const LatestJob::Handle& job) {
        Lecture lecture;
        QStringList notices;
        for (const QString& path : paths) {
            const LoadedFile file(readBytes(path), path, {});
            for (const Slide& slide :
                 file.lecture ? file.lecture->slides : std::vector{slideOf(file.content.drawing, file.content.view)})
                lecture.slides.push_back(slide);
            if (!file.lecture && file.content.drawing.info.title.isEmpty())
                lecture.slides.back().title = QFileInfo(path).completeBaseName();
            notices << file.content.notices;
        }
        if (lecture.count() > maxSlides)
            throw FileError("a lecture has at most 1,000 slides");
        job.post([this, lecture, notices] {
            whenUndisturbed([this, lecture, notices] {
                if (lectures_.open(lecture, {}, true))
                    w_.canvas.toast(notices.join(' '));
            });
        });
    });
}

void FileCommands::load(const QString& path, const std::optional<QByteArray>& bytes, const ReadOptions& options) {
    w_.canvas.toast(QString("Opening %1…").arg(displayName(path)));
    followWaits_ = false;
    waiting_ = nullptr;
    loader_.start([this, path, bytes, options](const LatestJob::Handle& job) {
        const auto deliver = [&](std::function<void()> work) {
            job.post([this, work = std::move(work)] { whenUndisturbed(work); });
        };
        const QByteArray content = bytes ? *bytes : readBytes(path);
        try {
            deliver([this, file = std::make_shared<const LoadedFile>(content, path, options)] {
                w_.canvas.toast({});

                if (file->lecture)
                    return static_cast<void>(lectures_.open(file->lecture, file->origin));
                const QByteArray digest = source_.origin().digest;
                if (!mayDiscard())
                    return;
                // The answer may have been to save over this very file.
                if (source_.origin().path == file->origin.path && source_.origin().digest != digest)
                    return;
                show(file->content, file->origin, file->origin.path, false);
                if (!file->origin.path.isEmpty())
                    addToRecent(file->origin.path);
            });
        } catch (const UnsettledTable& error) {
            deliver([this, path, content, why = error.message()] { importTable(path, content, why); });
        }
    });
}

void FileCommands::importTable(const QString& path, const QByteArray& bytes, const QString& why) {
    w_.canvas.toast({});
    if (const std::optional<ReadOptions> options = askHowToRead(&w_.window, bytes, displayName(path), why))
        load(path, bytes, *options);
}

void FileCommands::whenUndisturbed(std::function<void()> work) {
    waiting_ = std::move(work);
    runWaiting();
}

void FileCommands::runWaiting() {
    if (waiting_ && (w_.isEngaged() || (followWaits_ && w_.document.lent())))
        return retry_.start();
    retry_.stop();
    if (const std::function<void()> work = std::exchange(waiting_, nullptr))
        work();
}

void FileCommands::openDropped(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    if (!paths.isEmpty())
        return openAll(paths);
    // Later, since a dialog during the drop would hold up the program that it came from.
    QTimer::singleShot(0, this, [this, text = data.text().toUtf8()] {
        if (const std::optional<DrawingFile> file =
                readOrAsk(&w_.window, text, "The dropped text", "Nothing was opened."))
            openUnnamed(*file, {}, true);
    });
}

bool FileCommands::openUnnamed(const DrawingFile& file, const QString& name, bool unsaved) {
    if (!mayDiscard())
        return false;
    show(file, {}, name, unsaved);
    return true;
}

void FileCommands::show(const DrawingFile& file, const FileOrigin& origin, const QString& name, bool unsaved) {
    loader_.cancel();
    waiting_ = nullptr;
    name_ = name;
    w_.document.reset(file.drawing, file.native ? origin.path : QString(), unsaved);
    adopt(origin, file.view);
    const std::optional<ViewState> left = unsaved ? std::nullopt : views_.recall();
    w_.showView(left.value_or(file.view));
    QStringList notices = file.notices;
    if (left && !w_.window.isFullScreen())
        notices << "This is how you left it. View > Back to Saved View resets it.";
    w_.canvas.toast(notices.join(' '));
}

void FileCommands::keepView() {
    if (!w_.document.lent())
        views_.keep(w_.view());
}

/// The document already holds what the file does.
void FileCommands::adopt(const FileOrigin& origin, const ViewState& savedView) {
    source_.follow(origin);
    onlyCopy_.reset();
    // An example or a generated drawing is known by its title, and an empty one not at all.
    const Drawing& drawing = w_.document.drawing();
    const QByteArray identity =
        origin.digest.isEmpty()
            ? QString("%1\n%2\n%3").arg(name_, drawing.info.title).arg(drawing.shapes.size()).toUtf8()
            : origin.path.toUtf8() + origin.digest;
    views_ = drawing.shapes.empty() ? ViewMemory() : ViewMemory(identity, savedView);
}

void FileCommands::fileFound(const std::shared_ptr<const LoadedFile>& file) {
    if (opening() && !followWaits_) // It is about to be replaced.
        return;
    if (file->lecture)
        return fileLost("It is now a lecture.");
    followWaits_ = true;
    whenUndisturbed([this, file] {
        const bool hasWork = w_.document.modified() && w_.document.snapshot() != onlyCopy_;
        const bool changed = file->origin.digest != source_.origin().digest;
        if (!hasWork && (changed || onlyCopy_))
            reload(*file);
        else if (changed)
            w_.canvas.toast("The file has changed on disk. Your changes are still here, and Save will ask what to do.");
    });
}

void FileCommands::fileLost(const QString& cause) {
    if (w_.document.modified() || w_.document.path().isEmpty())
        return;
    onlyCopy_ = w_.document.ownSnapshot();
    w_.document.markUnsaved();
    w_.canvas.toast(QString("The file no longer holds this drawing, so save it to keep it. %1").arg(cause));
}

/// As an undo step, since the window may have held the last copy of what was there.
void FileCommands::reload(const LoadedFile& file) {
    const ViewState view = w_.view();
    const bool prepared = writeStab({}, view) != writeStab({}, views_.saved());
    const bool differs = file.content.drawing != w_.document.drawing();
    w_.document.apply("Reload", {file.content.drawing, {}});
    w_.document.markSaved(file.content.native ? file.origin.path : QString());
    adopt(file.origin, file.content.view);
    w_.showView(prepared ? view : file.content.view);
    if (differs)
        w_.canvas.toast((QStringList("The file changed on disk, and was reloaded. Undo brings back what was here.") +
                         file.content.notices)
                            .join(' '));
}

bool FileCommands::offerRecovery() {
    const bool lecture = lectures_.offerRecovery();
    for (const AbandonedCopy& copy : AbandonedCopy::find()) {
        if (!copy.path().endsWith(".stab"))
            continue;
        DrawingFile file;
        if (!reportingFailure(&w_.window, "A recovery copy could not be read. It stays where it is.",
                              [&] { file = loadDrawing(copy.path()); }) ||
            !askToRecover(&w_.window, copy, "StabLab ended without saving a drawing.",
                          counted(file.drawing.shapes.count(), "shape")) ||
            !mayDiscard())
            continue;
        show(file, copy.origin(), copy.origin().path, true);
        if (recovery_.writeNow()) // At no moment is there no copy.
            copy.discard();
        return true;
    }
    return lecture;
}

bool FileCommands::mayDiscard() {
    w_.document.interrupt();
    w_.document.giveBack();
    keepView();
    // A drawing that has no file, and is in the lecture as it stands, is not lost.
    const auto holdsIt = [&](const Slide& slide) { return slide.drawing && *slide.drawing == w_.document.drawing(); };
    if (!w_.document.modified() ||
        (w_.document.path().isEmpty() && std::ranges::any_of(w_.lecture.lecture().slides, holdsIt)))
        return true;
    const QMessageBox::StandardButton answer =
        ask(&w_.window, QMessageBox::Warning,
            w_.lecture.isOpen() ? "The drawing that you add slides from has changes that are neither saved nor in the "
                                  "lecture. Save it as a file of its own?"
                                : "The drawing has changes that are not saved. Save them?",
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    if (w_.document.path().isEmpty())
        return saveAs();
    const QString path = w_.document.path();
    const OverChangedFile choice =
        source_.origin().changedOnDisk() ? askAboutChangedFile(&w_.window, path) : OverChangedFile::Overwrite;
    if (choice == OverChangedFile::Reload)
        reportingFailure(&w_.window, "The file was not reloaded.", [&] {
            const LoadedFile file(readBytes(path), path, source_.origin().options);
            if (file.lecture)
                throw FileError("It is now a lecture.");
            reload(file);
        });
    return choice == OverChangedFile::SaveAs ? saveAs() : choice == OverChangedFile::Overwrite && saveTo(path);
}

bool FileCommands::saveAs() {
    const QString path = askSavePath(&w_.window, "Save As", suggestedStem(w_.window), {exportFormatOf("x.stab")});
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    w_.document.interrupt();
    const ViewState view = w_.view();
    QByteArray bytes;
    if (!runWithProgress(&w_.window, "Saving…",
                         "The drawing was not saved. It is still open, and an older file of that name is unharmed.",
                         [&, drawing = w_.document.snapshot()](const Stop&) {
                             bytes = saveStab(path, *drawing, view);
                             return true;
                         }))
        return false;
    if (followWaits_) // What it found has just been replaced.
        waiting_ = nullptr;
    w_.document.markSaved(path);
    adopt({path, digestOf(bytes)}, view);
    views_.keep(view);
    addToRecent(path);
    return true;
}

void FileCommands::fillRecent(QMenu* menu) {
    menu->clear();
    for (const QString& path : recentFiles())
        menu->addAction(menuText(displayName(path)), this, [this, path] { open(path); });
    if (menu->isEmpty())
        menu->addAction("No files yet")->setEnabled(false);
}

void FileCommands::updateTitle() {
    const QString lecture = w_.lecture.path().isEmpty() ? "Untitled lecture" : w_.lecture.path();
    const QString path = w_.lecture.isOpen() ? lecture : w_.document.path().isEmpty() ? name_ : w_.document.path();
    w_.window.setWindowFilePath(path);
    const QFileInfo file(path);
    const QString title =
        (w_.lecture.isOpen() ? w_.lecture.lecture().title : w_.document.drawing().info.title).left(120).simplified();
    static const QRegularExpression betweenWords(R"([^\p{L}\p{N}]+)");
    const QString words = title.toLower().split(betweenWords, Qt::SkipEmptyParts).join('-');
    w_.window.setProperty("stem",
                          file.suffix().isEmpty() && !words.isEmpty() ? words.left(40) : file.completeBaseName());
    QString name = !title.isEmpty() ? title : path.isEmpty() ? "Untitled" : file.fileName();
    if (!title.isEmpty() && !file.suffix().isEmpty())
        name += " (" + file.fileName() + ')';
    w_.window.setWindowTitle(name.replace("[*]", "[*][*]") + QStringLiteral("[*] – StabLab"));
    w_.window.setWindowModified(w_.lecture.isOpen() ? w_.lecture.modified() : w_.document.modified());
}

} // namespace stablab

#include "app/window/commands/file_commands.h"

#include "app/files/disk.h"
#include "app/files/phrases.h"
#include "app/files/stab.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/dialogs/import_dialog.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QFileInfo>
#include <QLocale>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QUrl>

namespace stablab {
namespace {

void addToRecent(const QString& path) {
    constexpr qsizetype mostRecent = 10;
    QSettings settings;
    QStringList paths = settings.value("recent").toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    settings.setValue("recent", paths.mid(0, mostRecent));
}

} // namespace

FileCommands::FileCommands(const Workspace& workspace) : w_(workspace), recovery_(workspace.session, source_) {
    connect(&source_, &FileFollower::found, this, &FileCommands::fileFound);
    connect(&source_, &FileFollower::lost, this, &FileCommands::fileLost);
    retry_.setInterval(100);
    connect(&retry_, &QTimer::timeout, this, &FileCommands::runWaiting);
    keepView_.setSingleShot(true);
    keepView_.setInterval(2000);
    connect(&keepView_, &QTimer::timeout, this, [this] { views_.keep(currentView()); });
    connect(&w_.session, &Session::changed, &keepView_, qOverload<>(&QTimer::start));
    connect(&w_.document, &Document::fileChanged, this, &FileCommands::updateTitle);
    connect(&loader_, &LatestJob::failed, this, [this](const QString& cause) {
        w_.canvas.toast({});
        ask(&w_.window, QMessageBox::Warning, "The file was not opened.\n\n" + cause);
    });
    updateTitle();
}

void FileCommands::addTo(QMenu* menu) {
    w_.actions.add(menu, {ActionId::New, "&New", "Start an empty drawing", keysFor(QKeySequence::New)},
                   [this] { openUnnamed({}, {}); });
    w_.actions.add(menu,
                   {ActionId::Open, "&Open…", "Open a .stab, CSV, TSV, text or Ipe file", keysFor(QKeySequence::Open)},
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
    w_.actions.add(menu,
                   {ActionId::Save, "&Save", "Save the drawing, with the method, thresholds, step and view",
                    keysFor(QKeySequence::Save)},
                   [this] { save(); });
    w_.actions.add(menu, {ActionId::SaveAs, "Save &As…", "Save under another name", {QKeySequence("Ctrl+Shift+S")}},
                   [this] { saveAs(); });
    w_.actions.add(menu,
                   {ActionId::SavedView, "Back to Saved &View",
                    "Go back to the method, thresholds, step and view that the file has"},
                   [this] { showView(views_.saved()); });
}

void FileCommands::open(const QString& path) {
    load(path, std::nullopt, {});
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
    const auto* editor = w_.window.focusWidget();
    const bool typing =
        editor != nullptr && editor->isVisible() && editor->inherits("QLineEdit") &&
        (editor->parent() == &w_.canvas || qobject_cast<QAbstractItemView*>(editor->parent()->parent()) != nullptr);
    if (waiting_ && (QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr ||
                     w_.canvas.inGesture() || typing))
        return retry_.start();
    retry_.stop();
    if (const std::function<void()> work = std::exchange(waiting_, nullptr))
        work();
}

void FileCommands::openDropped(const QMimeData& data) {
    if (const QList<QUrl> urls = data.urls(); !urls.isEmpty() && urls.front().isLocalFile()) {
        open(urls.front().toLocalFile());
        return;
    }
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
    showView(left.value_or(file.view));
    QStringList notices = file.notices;
    if (left && !w_.window.isFullScreen())
        notices << "This is how you left it. File > Back to Saved View resets it.";
    w_.canvas.toast(notices.join(' '));
}

void FileCommands::showView(const ViewState& view) {
    w_.session.restore(view);
    w_.canvas.camera().fit(w_.document.drawing());
    if (view.region)
        w_.canvas.camera().show(*view.region);
}

ViewState FileCommands::currentView() const {
    ViewState view = w_.session.viewState();
    if (!w_.canvas.camera().fitted())
        view.region = w_.canvas.camera().region();
    return view;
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
    onlyCopy_ = w_.document.snapshot();
    w_.document.markUnsaved();
    w_.canvas.toast(QString("The file no longer holds this drawing, so save it to keep it. %1").arg(cause));
}

/// As an undo step, since the window may have held the last copy of what was there.
void FileCommands::reload(const LoadedFile& file) {
    const ViewState view = currentView();
    const bool prepared = writeStab({}, view) != writeStab({}, views_.saved());
    const bool differs = file.content.drawing != w_.document.drawing();
    w_.document.apply("Reload", {file.content.drawing, {}});
    w_.document.markSaved(file.content.native ? file.origin.path : QString());
    adopt(file.origin, file.content.view);
    showView(prepared ? view : file.content.view);
    if (differs)
        w_.canvas.toast((QStringList("The file changed on disk, and was reloaded. Undo brings back what was here.") +
                         file.content.notices)
                            .join(' '));
}

bool FileCommands::offerRecovery() {
    for (const AbandonedCopy& copy : AbandonedCopy::find()) {
        DrawingFile file;
        if (!reportingFailure(&w_.window, "A recovery copy could not be read. It stays where it is.",
                              [&] { file = copy.load(); }))
            continue;
        const FileOrigin origin = copy.origin();
        const QString& original = origin.path;
        QMessageBox box(QMessageBox::Question, "StabLab",
                        (original.isEmpty() ? QString("StabLab ended without saving a drawing.")
                                            : QString("StabLab ended without saving %1.").arg(displayName(original))) +
                            "\n\n" +
                            QString("There is a copy from %1, with %2.")
                                .arg(QLocale().toString(copy.time(), QLocale::ShortFormat),
                                     counted(file.drawing.shapes.count(), "shape")),
                        QMessageBox::Discard, &w_.window);
        box.setTextFormat(Qt::PlainText);
        QPushButton* recover = box.addButton("&Recover", QMessageBox::AcceptRole);
        box.setEscapeButton(box.addButton("&Later", QMessageBox::RejectRole));
        box.setDefaultButton(recover);
        if (box.exec() == QMessageBox::Discard)
            copy.discard();
        if (box.clickedButton() == recover && mayDiscard()) {
            show(file, origin, original, true);
            if (recovery_.writeNow()) // At no moment is there no copy.
                copy.discard();
            return true;
        }
    }
    return false;
}

bool FileCommands::mayDiscard() {
    views_.keep(currentView());
    w_.document.interrupt();
    if (!w_.document.modified())
        return true;
    const QMessageBox::StandardButton answer =
        ask(&w_.window, QMessageBox::Warning, "The drawing has changes that are not saved. Save them?",
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    if (w_.document.path().isEmpty())
        return saveAs();
    return source_.origin().changedOnDisk() ? saveOverChangedFile() : saveTo(w_.document.path());
}

bool FileCommands::saveOverChangedFile() {
    const QString path = w_.document.path();
    QMessageBox box(QMessageBox::Warning, "StabLab",
                    QString("%1 has changed on disk since it was opened or saved here.\n\nReload shows that version, "
                            "and Undo then brings yours back. Save As keeps both. Overwrite replaces it with yours.")
                        .arg(displayName(path)),
                    QMessageBox::Cancel, &w_.window);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* reloading = box.addButton("&Reload", QMessageBox::ActionRole);
    QPushButton* keeping = box.addButton("Save &As…", QMessageBox::AcceptRole);
    const QPushButton* overwriting = box.addButton("&Overwrite", QMessageBox::DestructiveRole);
    box.setDefaultButton(keeping);
    box.exec();
    if (box.clickedButton() == reloading)
        reportingFailure(&w_.window, "The file was not reloaded.", [&] {
            reload({readBytes(path), path, source_.origin().options});
        });
    return box.clickedButton() == keeping ? saveAs() : box.clickedButton() == overwriting && saveTo(path);
}

bool FileCommands::saveAs() {
    const QString path = askSavePath(&w_.window, "Save As", suggestedStem(w_.window), {exportFormatOf("x.stab")});
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    w_.document.interrupt();
    const ViewState view = currentView();
    QByteArray bytes;
    if (!reportingFailure(&w_.window,
                          "The drawing was not saved. It is still open, and an older file of that name is unharmed.",
                          [&] { bytes = saveStab(path, w_.document.drawing(), view); }))
        return false;
    if (followWaits_) // What it found has just been replaced.
        waiting_ = nullptr;
    w_.document.markSaved(path);
    adopt({path, {}, digestOf(bytes)}, view);
    views_.keep(view);
    addToRecent(path);
    return true;
}

void FileCommands::fillRecent(QMenu* menu) {
    menu->clear();
    for (const QString& path : QSettings().value("recent").toStringList())
        menu->addAction(menuText(displayName(path)), this, [this, path] { open(path); });
    if (menu->isEmpty())
        menu->addAction("No files yet")->setEnabled(false);
}

void FileCommands::updateTitle() {
    const QString path = w_.document.path().isEmpty() ? name_ : w_.document.path();
    w_.window.setWindowFilePath(path);
    w_.window.setWindowTitle((path.isEmpty() ? "Untitled" : QFileInfo(path).fileName().replace("[*]", "[*][*]")) +
                             QStringLiteral("[*] – StabLab"));
    w_.window.setWindowModified(w_.document.modified());
}

} // namespace stablab

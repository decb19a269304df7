#include "app/ui/file_commands.h"

#include "app/formats/disk.h"
#include "app/formats/stab.h"
#include "app/model/phrases.h"
#include "app/widgets/controls.h"
#include "app/widgets/file_dialogs.h"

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

FileCommands::FileCommands(const Workspace& workspace) : w_(workspace), recovery_(workspace.session) {
    connect(&w_.document, &Document::fileChanged, this, &FileCommands::updateTitle);
    connect(&loader_, &LatestJob::failed, this, [this](const QString& cause) {
        w_.canvas.toast({});
        ask(&w_.window, QMessageBox::Warning, "The file was not opened.\n\n" + cause);
    });
    updateTitle();
}

void FileCommands::addTo(QMenu* menu) {
    w_.actions.add(menu, {"new", "&New", "Start an empty drawing", {QKeySequence::New}},
                   [this] { openUnnamed({}, {}); });
    w_.actions.add(menu, {"open", "&Open…", "Open a .stab, CSV, TSV, text or Ipe file", {QKeySequence::Open}}, [this] {
        if (const QString path = askOpenPath(&w_.window); !path.isEmpty())
            open(path);
    });
    QMenu* recent = menu->addMenu("Open &Recent");
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    w_.actions.add(
        menu, {"save", "&Save", "Save the drawing, with the method, thresholds, step and view", {QKeySequence::Save}},
        [this] { save(); });
    w_.actions.add(menu, {"save-as", "Save &As…", "Save under another name", {QKeySequence("Ctrl+Shift+S")}},
                   [this] { saveAs(); });
}

void FileCommands::open(const QString& path) {
    w_.canvas.toast("Opening " + displayName(path) + u'…');
    loader_.start([this, path](const LatestJob::Handle& job) {
        job.post([this, path, file = std::make_shared<const DrawingFile>(loadDrawing(path))] {
            w_.canvas.toast({});
            if (!mayDiscard())
                return;
            const QString full = path == "-" ? QString() : QFileInfo(path).absoluteFilePath();
            show(*file, file->native ? full : QString(), full, false);
            if (!full.isEmpty())
                addToRecent(full);
        });
    });
}

void FileCommands::openDropped(const QMimeData& data) {
    if (const QList<QUrl> urls = data.urls(); !urls.isEmpty() && urls.front().isLocalFile()) {
        open(urls.front().toLocalFile());
        return;
    }
    // Later, since a dialog during the drop would hold up the program that it came from.
    QTimer::singleShot(0, this, [this, text = data.text().toUtf8()] {
        DrawingFile file;
        if (reportingFailure(&w_.window, "Nothing was opened.", [&] { file = readDrawing(text, "The dropped text"); }))
            openUnnamed(file, {}, true);
    });
}

bool FileCommands::openUnnamed(const DrawingFile& file, const QString& name, bool unsaved) {
    if (!mayDiscard())
        return false;
    loader_.cancel();
    show(file, {}, name, unsaved);
    return true;
}

void FileCommands::show(const DrawingFile& file, const QString& savedAt, const QString& name, bool unsaved) {
    name_ = name;
    w_.document.reset(file.drawing, savedAt, unsaved);
    w_.session.restore(file.view);
    w_.canvas.camera().fit(file.drawing);
    if (file.view.region)
        w_.canvas.camera().show(*file.view.region);
    w_.canvas.toast(file.notices.join(' '));
}

bool FileCommands::offerRecovery() {
    for (const AbandonedCopy& copy : AbandonedCopy::find()) {
        DrawingFile file;
        if (!reportingFailure(&w_.window, "A recovery copy could not be read. It stays where it is.",
                              [&] { file = copy.load(); }))
            continue;
        const QString original = copy.originalPath();
        QMessageBox box(QMessageBox::Question, "StabLab",
                        QString("StabLab ended without saving %1.\n\nThere is a copy from %2, with %3.")
                            .arg(original.isEmpty() ? "a drawing" : displayName(original),
                                 QLocale().toString(copy.time(), QLocale::ShortFormat),
                                 counted(file.drawing.shapes.count(), "shape")),
                        QMessageBox::Discard, &w_.window);
        box.setTextFormat(Qt::PlainText);
        QPushButton* recover = box.addButton("&Recover", QMessageBox::AcceptRole);
        box.setEscapeButton(box.addButton("&Later", QMessageBox::RejectRole));
        box.setDefaultButton(recover);
        if (box.exec() == QMessageBox::Discard)
            copy.discard();
        if (box.clickedButton() == recover && mayDiscard()) {
            loader_.cancel();
            show(file, original, original, true);
            if (recovery_.writeNow()) // At no moment is there no copy.
                copy.discard();
            return true;
        }
    }
    return false;
}

bool FileCommands::mayDiscard() {
    w_.document.interrupt();
    if (!w_.document.modified())
        return true;
    const QMessageBox::StandardButton answer =
        ask(&w_.window, QMessageBox::Warning, "The drawing has changes that are not saved. Save them?",
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    return w_.document.path().isEmpty() ? saveAs() : saveTo(w_.document.path());
}

bool FileCommands::saveAs() {
    const QFileInfo source(w_.window.windowFilePath());
    const QString name = source.completeBaseName().isEmpty() ? "drawing" : source.completeBaseName();
    const QString path = askSavePath(&w_.window, "Save As", source.isAbsolute() ? source.path() + '/' + name : name,
                                     {exportFormatOf("x.stab")});
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    w_.document.interrupt();
    ViewState view = w_.session.viewState();
    if (!w_.canvas.camera().fitted())
        view.region = w_.canvas.camera().region();
    if (!reportingFailure(&w_.window,
                          "The drawing was not saved. It is still open, and an older file of that name is unharmed.",
                          [&] { saveStab(path, w_.document.drawing(), view); }))
        return false;
    w_.document.markSaved(path);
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

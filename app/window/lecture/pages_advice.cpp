#include "app/window/lecture/pages_advice.h"

#include "app/figures/pictures/page_update.h"
#include "app/window/controls/controls.h"

#include <QApplication>
#include <QDateTime>
#include <QDir>
#include <QLabel>
#include <QSettings>
#include <QToolButton>
#include <QVBoxLayout>

namespace stablab {
namespace {

/// A lecture holds only the name of its PDF, so that the file says nothing about its author's folders. The PDF is
/// beside the lecture, or else where one of that name was last opened.
QFileInfo locatePdf(const Workspace& w, const QString& name) {
    const QFileInfo lecture(w.window.windowFilePath());
    const QFileInfo beside(lecture.dir(), QFileInfo(name).fileName());
    return lecture.isAbsolute() && beside.isFile()
               ? beside
               : QFileInfo(QSettings().value("pdfs").toMap().value(name).toString());
}

} // namespace

void rememberPdf(const QString& path) {
    QVariantMap known = QSettings().value("pdfs").toMap();
    known[QFileInfo(path).fileName()] = QFileInfo(path).absoluteFilePath();
    QSettings().setValue("pdfs", known);
}

QString newerPdfOf(const Workspace& workspace) {
    const Lecture& lecture = workspace.deck.lecture();
    for (const QString& name : pdfsOf(lecture)) {
        qint64 imported = 0;
        for (const Slide& slide : lecture.slides)
            if (slide.picture() && slide.picture()->pdf == name)
                imported = std::max(imported, slide.picture()->modified);
        if (imported == 0) // The first release did not record the time.
            imported = QFileInfo(workspace.window.windowFilePath()).lastModified().toMSecsSinceEpoch();
        if (const QFileInfo pdf = locatePdf(workspace, name);
            pdf.isFile() && imported > 0 && pdf.lastModified().toMSecsSinceEpoch() > imported)
            return pdf.filePath();
    }
    return {};
}

PagesAdvice::PagesAdvice(Workspace& workspace)
    : w_(workspace), text_(labelled(plainLabel(), "About the pages", {})),
      button_(
          labelled(new QToolButton, "Update the pages", "Take the new pages, and keep your notes and live slides")) {
    button_->setText("Update Pages");
    button_->setFocusPolicy(Qt::TabFocus);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 2, 4, 2);
    column->addWidget(text_);
    column->addWidget(button_);
    hide();
    connect(button_, &QToolButton::clicked, this, [this] { w_.actions[ActionId::UpdatePages]->trigger(); });
    // Later, since the window learns its file's path after its content.
    connect(&w_.deck, &Deck::changed, this, &PagesAdvice::refresh, Qt::QueuedConnection);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &PagesAdvice::refresh);
    connect(qApp, &QGuiApplication::applicationStateChanged, this, &PagesAdvice::refresh);
}

void PagesAdvice::refresh() {
    const Lecture& lecture = w_.deck.lecture();
    const QStringList pdfs = pdfsOf(lecture);
    for (const QString& name : pdfs)
        if (const QFileInfo pdf = locatePdf(w_, name); pdf.isFile() && !watcher_.files().contains(pdf.filePath()))
            watcher_.addPath(pdf.filePath());
    const QString newer = newerPdfOf(w_);
    const auto keysOf = [&](ActionId id) { return w_.actions[id]->shortcut().toString(QKeySequence::NativeText); };
    text_->setText(
        !newer.isEmpty()
            ? QString("%1 is newer than these pages.").arg(QFileInfo(newer).fileName())
            : QString("To add a live slide, click the page before it. Then press %1 to draw, or %2 for an example.")
                  .arg(keysOf(ActionId::NewSlide), keysOf(ActionId::Gallery)));
    button_->setVisible(!newer.isEmpty());
    setVisible(!newer.isEmpty() || (!pdfs.isEmpty() && std::ranges::none_of(lecture.slides, &Slide::showsDrawing)));
}

} // namespace stablab

#include "app/figures/scene/paint.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/progress.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>

namespace stablab {
namespace {

/// Whether there is a current picture to export; says so if not.
bool readyForFigure(const Workspace& w) {
    w.document.interrupt();
    if (w.session.stale())
        w.canvas.toast("There is nothing to export until the drawing is solved.");
    return !w.session.stale();
}

/// A picture with copies of all that it points to, which the session would change as it goes on solving.
class KeptPicture {
public:
    KeptPicture(const Picture& picture, std::shared_ptr<const Drawing> drawing)
        : drawing_(std::move(drawing)), solved_(copyOf(picture.solved)), rounding_(copyOf(picture.rounding)),
          optimum_(copyOf(picture.optimum)), attempt_(copyOf(picture.attempt)), quiz_(copyOf(picture.quiz)),
          picture_(picture) {
        picture_.solved = solved_.get();
        picture_.rounding = rounding_.get();
        picture_.optimum = optimum_.get();
        picture_.attempt = attempt_.get();
        picture_.quiz = quiz_.get();
    }
    const Picture& picture() const { return picture_; }

private:
    template <class Part>
    static std::unique_ptr<const Part> copyOf(const Part* part) {
        return part != nullptr ? std::make_unique<const Part>(*part) : nullptr;
    }

    std::shared_ptr<const Drawing> drawing_;
    std::unique_ptr<const SolvedLp> solved_;
    std::unique_ptr<const Rounding> rounding_;
    std::unique_ptr<const LineSet> optimum_;
    std::unique_ptr<const Attempt> attempt_;
    std::unique_ptr<const Quiz> quiz_;
    Picture picture_;
};

void exportPicture(const Workspace& w) {
    if (!readyForFigure(w))
        return;
    const KeptPicture held(w.session.picture(), w.document.shown());
    announceExport(w, saveFigure(&w.window, "Export Figure", suggestedStem(w.window) + "-figure",
                                 [&](Proportions proportions, const Stop&) {
                                     return pictureFigure(held.picture(), proportions);
                                 }));
}

void exportSteps(const Workspace& w) {
    if (!readyForFigure(w))
        return;
    const OptimumTracker& optimum = w.session.optimum();
    const KeptPicture held({.drawing = w.document.shown().get(),
                            .solved = w.session.solved(),
                            .rounding = w.session.rounding(),
                            .optimum = optimum.proven() ? &optimum.optimum()->lines : nullptr,
                            .overlays = w.session.overlays()},
                           w.document.shown());
    announceExport(w, saveFigure(&w.window, "Export Slides", suggestedStem(w.window) + "-steps",
                                 [&, lesson = w.session.lesson()](Proportions proportions, const Stop& stop) {
                                     return lessonFigure(held.picture(), lesson, proportions, {}, stop);
                                 }));
}

void exportData(const Workspace& w) {
    w.document.interrupt();
    std::vector<const ExportFormat*> formats = formatsFor(false);
    std::rotate(formats.begin(), formats.begin() + 1, formats.end()); // Save As is the usual way to a .stab file.
    const QString path = askSavePath(&w.window, "Export Data", suggestedStem(w.window) + "-data", formats);
    QString notice;
    if (!path.isEmpty() &&
        runWithProgress(&w.window, "Exporting…", "The export failed.",
                        [&, drawing = w.document.snapshot(), view = w.session.viewState()](const Stop&) {
                            notice = exportFormatOf(path)->writeData(path, *drawing, view);
                            return true;
                        }))
        w.canvas.toast(QString("Exported %1. %2").arg(QFileInfo(path).fileName(), notice).trimmed());
}

void copyImage(const Workspace& w) {
    if (!readyForFigure(w))
        return;
    QImage image = renderImage(pictureFigure(w.session.picture()).pages.front(), 2);
    image.setDevicePixelRatio(1);
    QGuiApplication::clipboard()->setImage(image);
    w.canvas.toast("The picture is on the clipboard.");
}

} // namespace

void announceExport(const Workspace& w, const QStringList& paths) {
    if (paths.isEmpty())
        return;
    const QString first = QFileInfo(paths.front()).fileName();
    w.canvas.toast(paths.size() > 1 ? QString("Exported %1 to %2.").arg(first, QFileInfo(paths.back()).fileName())
                                    : QString("Exported %1.").arg(first));
}

QMenu* addExportCommands(const Workspace& w, QMenu* menu) {
    w.actions.add(menu,
                  {ActionId::ExportFigure,
                   "Export &Figure…",
                   "Save this step's picture as PDF, SVG, PNG, TikZ or Ipe",
                   {QKeySequence("Ctrl+E")}},
                  [w] { exportPicture(w); });
    w.actions.add(menu,
                  {ActionId::ExportSlides,
                   "Export S&lides…",
                   "Save the whole lecture, or else one captioned slide for each step of this drawing",
                   {QKeySequence("Ctrl+Shift+E")}},
                  [w] { w.lecture.lecture().slides.empty() ? exportSteps(w) : exportLectureSlides(w); });
    w.actions.add(menu, {ActionId::ExportData, "Export &Data…", "Save the shapes as CSV, or the LP for another solver"},
                  [w] { exportData(w); });
    w.actions.add(nullptr,
                  {ActionId::CopyImage,
                   "Copy as &Image",
                   "Put this step's picture on the clipboard",
                   {QKeySequence("Ctrl+Shift+C")}},
                  [w] { copyImage(w); });
    return addHandoutCommands(w, menu);
}

} // namespace stablab

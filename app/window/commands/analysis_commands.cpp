#include "app/window/analysis/analysis_window.h"
#include "app/window/commands/lecture_commands.h"
#include "app/window/commands/workspace.h"
#include "app/window/dialogs/search_dialog.h"

#include <QInputDialog>
#include <QMenu>
#include <QSettings>

namespace stablab {
namespace {

int optimumSeconds() {
    return std::max(1, QSettings().value("optimum/seconds", 60).toInt());
}

void searchDrawing(const Workspace& w, bool forGap) {
    if (runSearchDialog(&w.window, w.document, forGap) && (forGap || !w.canvas.camera().showsAll(w.document.drawing())))
        w.canvas.camera().fit(w.document.drawing());
}

void showAnalysis(const Workspace& w, int page) {
    auto* window = w.window.findChild<AnalysisWindow*>();
    if (window == nullptr)
        window = new AnalysisWindow(w.session, &w.window, [w](const PageView& view) {
            Slide slide = view.page().follows == AnalysisPage::Follows::Nothing
                              ? Slide()
                              : slideOf(w.document.drawing(), w.session.viewState());
            slide.show = Slide::Show::Steps;
            slide.page = view.page().key;
            slide.settings = view.settings();
            addToLecture(w, slide);
        });
    window->showPage(page, w.window.isFullScreen());
}

} // namespace

void addAnalysisCommands(const Workspace& w, QMenu* menu) {
    w.actions.add(menu, {ActionId::Optimum, "Find the &Optimum", "Find the cheapest lines with Cbc", {Qt::Key_O}}, [w] {
        Overlays overlays = w.session.overlays();
        overlays.optimum = true;
        w.session.setOverlays(overlays);
        w.session.optimum().request(optimumSeconds());
    });
    w.actions.add(menu, {ActionId::OptimumLimit, "&Time Limit…", "Set how long Cbc may look for the optimum"}, [w] {
        QSettings().setValue("optimum/seconds",
                             QInputDialog::getInt(&w.window, "Time Limit",
                                                  "Seconds to look for the optimum:", optimumSeconds(), 1, 86'400));
    });
    menu->addSeparator();
    w.actions.add(menu,
                  {ActionId::Interesting,
                   "Make It &Interesting",
                   "Change as little as possible, so that the LP is fractional and the thresholds matter",
                   {Qt::Key_I}},
                  [w] { searchDrawing(w, false); });
    w.actions.add(
        menu,
        {ActionId::Harder, "Make It &Harder…", "Move the shapes to raise optimum / LP", {QKeySequence("Shift+I")}},
        [w] { searchDrawing(w, true); });
    menu->addSeparator();
    int page = 0;
    for (const AnalysisPage& info : analysisPages()) {
        if (page > 0 && info.isExperiment() != analysisPages()[page - 1].isExperiment())
            menu->addSeparator();
        w.actions.add(
            menu, {ActionId::None, info.title, info.summary, {QKeySequence(QString("Alt+%1").arg((page + 1) % 10))}},
            [w, page] { showAnalysis(w, page); });
        ++page;
    }
}

} // namespace stablab

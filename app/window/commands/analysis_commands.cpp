#include "app/window/analysis/analysis_window.h"
#include "app/window/commands/workspace.h"
#include "app/window/dialogs/search_dialog.h"

namespace stablab {
namespace {

void searchDrawing(Workspace& w, bool forGap) {
    if (w.session.step().reveal.chart != Chart::None) // It would hide what changes.
        w.session.goToStep(w.session.lesson().result);
    w.document.select({});
    const std::optional<Found> found = runSearchDialog(&w.window, w.document, forGap);
    if (!found)
        return;
    Scene before = w.canvas.scene();
    if (!w.document.apply(forGap ? "Make It Harder" : "Make It Interesting",
                          changedInto(w.document.drawing(), found->boxes)))
        return;
    if (!w.canvas.camera().showsAll(w.document.drawing()) || forGap)
        w.canvas.camera().fit(w.document.drawing());
    w.canvas.toast(QString("Now %1. The changed shapes are selected, and Undo takes it back.").arg(found->summary));
    w.canvas.motion().startFrom(std::move(before));
}

void addPageAsSlide(Workspace& w, const PageView& view) {
    PageSlide page{view.page().key, view.settings(), nullptr, ViewState().withChoicesOf(w.view())};
    if (view.page().follows != AnalysisPage::Follows::Nothing)
        page.drawing = w.document.snapshot();
    w.addSlides("New Slide", {{.content = page}});
}

AnalysisWindow& analysisOf(Workspace& w) {
    auto* window = w.window.findChild<AnalysisWindow*>();
    return window != nullptr
               ? *window
               : *new AnalysisWindow(w.session, &w.window, [&w](const PageView& view) { addPageAsSlide(w, view); });
}

} // namespace

void addPageCommands(Actions& actions, const std::function<void(int)>& show) {
    for (int page = 0; page < std::ssize(analysisPages()); ++page) {
        const AnalysisPage& info = analysisPages()[page];
        actions.add({ActionId::AnalysisPage, info.title, QString("Alt+%1").arg((page + 1) % 10), info.summary},
                    [show, page] { show(page); });
    }
}

void addAnalysisCommands(Workspace& w) {
    w.actions.add(ActionId::Interesting, [&w] { searchDrawing(w, false); });
    w.actions.add(ActionId::Harder, [&w] { searchDrawing(w, true); });
    w.actions.add(ActionId::Analysis, [&w] { analysisOf(w).showPage(std::nullopt); });
    addPageCommands(w.actions, [&w](int page) { analysisOf(w).showPage(page); });
}

} // namespace stablab

#include "app/window/analysis/analysis_window.h"
#include "app/window/commands/workspace.h"
#include "app/window/dialogs/search_dialog.h"

namespace stablab {
namespace {

void searchDrawing(Workspace& w, bool forGap) {
    if (!runSearchDialog(&w.window, w.document, forGap))
        return;
    if (w.session.step().reveal.chart != Chart::None) // It would hide what has changed.
        w.session.goToStep(w.session.lesson().result);
    if (forGap || !w.canvas.camera().showsAll(w.document.drawing()))
        w.canvas.camera().fit(w.document.drawing());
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

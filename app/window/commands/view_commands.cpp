#include "app/window/canvas/navigation.h"
#include "app/window/commands/workspace.h"

namespace stablab {

void addViewCommands(Workspace& w) {
    auto* navigation = new Navigation(w.canvas, w.canvas.camera(), !w.canvas.presenting()); // A clicker sends Space.
    QObject::connect(navigation, &Navigation::spaceTapped, &w.window, [&w] { w.actions[ActionId::Play]->trigger(); });
    QObject::connect(navigation, &Navigation::pinchBegan, &w.document, &Document::interrupt);
    int number = 0;
    for (const OverlayInfo& overlay : allOverlays) {
        if (overlay.title == nullptr)
            continue;
        const Command command{ActionId::Overlay, overlay.title, QString("Ctrl+%1").arg(++number), overlay.tip};
        QAction* action = w.actions.addSwitch(command, [&w, overlay](bool on) { w.deck.setOverlay(overlay.flag, on); });
        QObject::connect(&w.deck, &Deck::changed, action,
                         [&w, overlay, action] { action->setChecked(w.deck.slide().view().overlays.*overlay.flag); });
    }
    w.actions.addSwitch(ActionId::GapMap, [&w](bool on) { w.session.foresight().setMapping(on); });
    w.actions.add(ActionId::ZoomIn, [&w] { w.canvas.camera().zoom(1.25); });
    w.actions.add(ActionId::ZoomOut, [&w] { w.canvas.camera().zoom(0.8); });
    w.actions.add(ActionId::Fit, [&w] { w.canvas.camera().fit(w.document.drawing()); });
}

} // namespace stablab

#include "app/window/commands/workspace.h"

namespace stablab {

void addSlideCommands(Workspace& w) {
    using enum ActionId;
    w.actions.add(NewSlide, [&w] {
        if (w.deck.slide().picture() != nullptr) // Nothing in a copy of it could be changed.
            return w.actions[NewEmptySlide]->trigger();
        Slide copy = w.deck.content().newSlideFrom(w.deck.current());
        copy.notes.clear(); // The notes and the variants are out of sight, so they would be left there by mistake.
        if (auto* drawn = copy.as<DrawingSlide>()) {
            drawn->variants.clear();
            if (drawn->script.show == Script::Show::Steps)
                drawn->view.step = w.view().step;
        }
        w.addSlides("New Slide", {copy});
        // Once the strip has taken its room.
        QTimer::singleShot(0, &w.canvas, [&w] { w.canvas.camera().refit(w.document.drawing()); });
    });
    w.actions.add(NewEmptySlide, [&w] {
        if (w.addSlides("New Slide", {DeckContent({}, freshView()).newSlideFrom(0)}))
            w.actions[Segment]->trigger();
    });
    w.actions.add(DeleteSlide, [&w] { w.deck.remove(); });
    for (const auto& [id, by] : {std::pair(SlideUp, -1), {SlideDown, 1}})
        w.actions.add(
            id, [&w, places = by] { w.deck.moveTo(runHolding(runsOf(w.deck.lecture()), w.deck.current()) + places); });
    QObject::connect(&w.deck, &Deck::changed, &w.window, [&w] {
        w.actions.offer({DeleteSlide, SlideUp, SlideDown}, w.deck.isLecture());
        w.actions.enable({DeleteSlide}, runsOf(w.deck.lecture()).size() > 1);
    });
}

} // namespace stablab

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
    w.actions.add(NewEmptySlide, [&w] { w.addSlides("New Slide", {DeckContent({}, freshView()).newSlideFrom(0)}); });
    w.actions.add(DeleteSlide, [&w] { w.deck.remove(); });
    w.actions.add(SlideUp, [&w] { w.deck.moveTo(w.deck.current() - 1); });
    w.actions.add(SlideDown, [&w] { w.deck.moveTo(w.deck.current() + 1); });
    QObject::connect(&w.deck, &Deck::changed, &w.window, [&w] {
        w.actions.offer({DeleteSlide, SlideUp, SlideDown}, w.deck.isLecture());
        w.actions.enable({DeleteSlide}, w.deck.lecture().count() > 1);
    });
}

} // namespace stablab

#include "app/window/commands/workspace.h"

namespace stablab {

void addSlideCommands(Workspace& w) {
    using enum ActionId;
    w.actions.add(NewSlide, [&w] {
        if (w.deck.slide().picture) // Nothing in a copy of it could be changed.
            return w.actions[NewEmptySlide]->trigger();
        Slide copy = w.deck.content().slideForLecture(w.deck.current());
        if (copy.show == Slide::Show::Steps)
            copy.view.step = w.view().step;
        copy.notes.clear(); // Out of sight, these would be left there by mistake.
        copy.variants.clear();
        w.addSlides("New Slide", {copy});
        // Once the strip has taken its room.
        QTimer::singleShot(0, &w.canvas, [&w] { w.canvas.camera().refit(w.document.drawing()); });
    });
    w.actions.add(NewEmptySlide, [&w] { w.addSlides("New Slide", {slideOf({}, {})}); });
    w.actions.add(DeleteSlide, [&w] { w.deck.remove(); });
    w.actions.add(SlideUp, [&w] { w.deck.moveTo(w.deck.current() - 1); });
    w.actions.add(SlideDown, [&w] { w.deck.moveTo(w.deck.current() + 1); });
    QObject::connect(&w.deck, &Deck::changed, &w.window, [&w] {
        w.actions.offer({DeleteSlide, SlideUp, SlideDown}, w.deck.isLecture());
        w.actions.enable({DeleteSlide}, w.deck.lecture().count() > 1);
    });
}

} // namespace stablab

#include "app/window/commands/workspace.h"

namespace stablab {

void addSlideCommands(Workspace& w) {
    using enum ActionId;
    w.actions.add(NewSlide, [&w] {
        Slide copy = w.deck.content().slideForLecture(w.deck.current());
        if (copy.show == Slide::Show::Steps)
            copy.view.step = w.view().step;
        w.addSlides("New Slide", {copy});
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

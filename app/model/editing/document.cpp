#include "app/model/editing/document.h"

#include "app/files/phrases.h"
#include "app/files/pinning.h"

namespace stablab {

Document::Document(Deck& deck) : deck_(deck) {
    install({});
    connect(&deck, &Deck::slideReplaced, this, [this] {
        const Snapshot before = committed_;
        install({});
        emit wasReset(committed_ == before);
        announce();
    });
    connect(&deck, &Deck::drawingEdited, this, [this](const Selection& selection) {
        install(selection);
        announce();
        emit edited();
    });
}

void Document::select(Selection selection) {
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit selectionChanged();
}

bool Document::apply(const QString& name, Edit edit, Merge merge) {
    if (edit.drawing == drawing()) {
        interrupt();
        select(std::move(edit.selection));
        return true;
    }
    const int released = carryPins(drawing(), edit.drawing);
    Difference difference = Difference::between(drawing(), edit.drawing);
    const char* refusal = !deck_.slide().showsDrawing() ? "Not done: this slide shows no drawing."
                          : edit.drawing.shapes.size() > maxShapes
                              ? "Not done: the drawing would have more than the limit of 250,000 shapes."
                          : edit.drawing.lines.size() > maxLines
                              ? "Not done: the drawing would have more than the limit of 250,000 lines."
                          : !difference.storable()
                              ? "Not done: the drawing would have a coordinate with more than the limit of 40 digits."
                              : nullptr;
    if (refusal != nullptr) {
        interrupt();
        emit notice(refusal);
        return false;
    }
    deck_.editDrawing(name, std::move(difference), selection_, std::move(edit.selection), merge);
    if (released > 0)
        emit notice(byCount(released, "A pin no longer fits the shapes, and was released. Undo brings it back.",
                            "%n pins no longer fit the shapes, and were released. Undo brings them back."));
    return true;
}

void Document::toggleOwnLine(Axis axis, const Rational& at) {
    Drawing toggled = withOwnLineToggled(drawing(), axis, at);
    const bool adds = toggled.info.attempt.size() > drawing().info.attempt.size();
    apply(adds ? "Place Your Line" : "Take Back Your Line", {std::move(toggled), {}});
}

void Document::preview(Drawing drawing) {
    carryPins(*committed_, drawing);
    if (drawing == *shown())
        return;
    preview_ = std::make_shared<const Drawing>(std::move(drawing));
    emit drawingChanged();
}

bool Document::interrupt() {
    const bool previewing = std::exchange(preview_, nullptr) != nullptr;
    emit interrupted();
    if (previewing)
        emit drawingChanged();
    return previewing;
}

void Document::install(const Selection& selection) {
    committed_ = deck_.slide().drawing() ? deck_.slide().drawing() : std::make_shared<const Drawing>();
    preview_.reset();
    selection_ = selection;
}

void Document::announce() {
    emit interrupted();
    emit drawingChanged();
    emit selectionChanged();
}

} // namespace stablab

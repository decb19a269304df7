// The commands that build an arrangement out of the selection: Duplicate, Split, Align and Distribute.

#include "app/model/editing/arranging.h"
#include "app/window/commands/workspace.h"

#include <QInputDialog>

namespace stablab {
namespace {

/// The selection, or else the newest shape.
Selection selectedOrNewest(const Workspace& w) {
    const int count = w.document.drawing().shapes.count();
    return w.document.selection().empty() && count > 0 && w.session.attempt() == nullptr
               ? Selection{{ShapeId(count - 1)}, {}}
               : w.document.selection();
}

/// `original` is what the last Duplicate copied. If the selection is that, moved, then the move is repeated.
void duplicate(Workspace& w, Drawing& original, Selection& copy) {
    w.document.interrupt();
    const Drawing& drawing = w.document.drawing();
    const Selection chosen = selectedOrNewest(w);
    const Drawing part = extracted(drawing, chosen);
    const std::optional<PerAxis<Rational>> offset = chosen == copy ? moveBetween(original, part) : std::nullopt;
    w.insertPart("Duplicate", offset ? moved(part, Selection::all(part), *offset).drawing : part);
    original = part;
    copy = w.document.selection();
    if (!offset)
        w.canvas.toast("Move the copy, and the next Duplicate repeats that move.");
    if (!w.canvas.tool().picks() && !copy.shapes.empty())
        w.actions[ActionId::Select]->trigger();
}

struct LastSplit {
    int parts = 1;
    /// The number of shapes that it left in the drawing.
    int shapes = 0;
};

/// While a drawing grows, each split suggests one part more than the last, which is what harmonic rows need.
void askForParts(Workspace& w, LastSplit& last) {
    w.document.interrupt();
    const int suggested = w.document.drawing().shapes.count() >= last.shapes ? last.parts + 1 : 2;
    bool accepted = false;
    const int parts =
        QInputDialog::getInt(&w.window, "Split", "The number of equal parts:", suggested, 2, mostParts, 1, &accepted);
    if (!accepted)
        return;
    w.document.apply("Split", splitUp(w.document.drawing(), selectedOrNewest(w), parts));
    last = {parts, w.document.drawing().shapes.count()};
}

void refreshArrangeCommands(const Workspace& w) {
    const Drawing& drawing = w.document.drawing();
    const Selection& selection = w.document.selection();
    const Selection chosen = selectedOrNewest(w);
    w.actions.enable({ActionId::Duplicate}, !chosen.empty());
    w.actions.enable({ActionId::Split}, std::ranges::any_of(chosen.shapes, [&](ShapeId shape) {
                         return isSegment(drawing.shapes[shape].box);
                     }));
    for (const auto& [id, fewest] : {std::pair(ActionId::Align, 2), {ActionId::Distribute, 3}})
        for (QAction* action : w.actions.of({{id}}))
            action->setEnabled(std::ssize(selection.shapes) >= fewest);
}

} // namespace

void addArrangeCommands(Workspace& w) {
    w.actions.add(ActionId::Duplicate,
                  [&w, original = Drawing(), copy = Selection()]() mutable { duplicate(w, original, copy); });
    w.actions.add(ActionId::Split, [&w, last = LastSplit()]() mutable { askForParts(w, last); });
    for (const auto& [title, axis, anchor] : {std::tuple("Align Left", Axis::X, Anchor::Low),
                                              {"Align Centres", Axis::X, Anchor::Middle},
                                              {"Align Right", Axis::X, Anchor::High},
                                              {"Align Top", Axis::Y, Anchor::High},
                                              {"Align Middles", Axis::Y, Anchor::Middle},
                                              {"Align Bottom", Axis::Y, Anchor::Low}})
        w.actions.add({ActionId::Align, title, "", "Line the selected shapes up exactly"},
                      [&w, along = axis, by = anchor] {
                          w.document.apply("Align", aligned(w.document.drawing(), w.document.selection(), along, by));
                      });
    for (const Axis axis : axes)
        w.actions.add({ActionId::Distribute, axis == Axis::X ? "Distribute Horizontally" : "Distribute Vertically", "",
                       "Space the centres of the selected shapes evenly"},
                      [&w, axis] {
                          w.document.apply("Distribute",
                                           distributed(w.document.drawing(), w.document.selection(), axis));
                      });
    const auto refresh = [&w] { refreshArrangeCommands(w); };
    QObject::connect(&w.document, &Document::selectionChanged, &w.window, refresh);
    QObject::connect(&w.document, &Document::edited, &w.window, refresh);
    QObject::connect(&w.session, &Session::progressChanged, &w.window, refresh);
}

} // namespace stablab

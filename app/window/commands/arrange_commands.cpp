// The commands that build an arrangement out of the selection: Duplicate, Split, Align and Distribute.

#include "app/model/editing/arranging.h"
#include "app/window/commands/workspace.h"

#include <QInputDialog>

namespace stablab {
namespace {

/// `original` is what the last Duplicate copied. If the selection is that, moved, then the move is repeated.
void duplicate(Workspace& w, Drawing& original, Selection& copy) {
    w.document.interrupt();
    const Drawing& drawing = w.document.drawing();
    const Selection chosen =
        w.document.selection().empty() ? Selection{{ShapeId(drawing.shapes.count() - 1)}, {}} : w.document.selection();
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

/// Each split suggests one part more than the last, which is what harmonic rows need.
void askForParts(Workspace& w, int& suggested) {
    w.document.interrupt();
    bool accepted = false;
    const int parts =
        QInputDialog::getInt(&w.window, "Split", "The number of equal parts:", suggested, 2, mostParts, 1, &accepted);
    if (!accepted)
        return;
    suggested = std::min(parts + 1, mostParts);
    w.document.apply("Split", splitUp(w.document.drawing(), w.document.selection(), parts));
}

void refreshArrangeCommands(const Workspace& w) {
    const Drawing& drawing = w.document.drawing();
    const Selection& selection = w.document.selection();
    w.actions.enable({ActionId::Duplicate},
                     !selection.empty() || (!drawing.shapes.empty() && w.session.attempt() == nullptr));
    w.actions.enable({ActionId::Split}, std::ranges::any_of(selection.shapes, [&](ShapeId shape) {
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
    w.actions.add(ActionId::Split, [&w, suggested = 2]() mutable { askForParts(w, suggested); });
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
    QObject::connect(&w.session, &Session::progressChanged, &w.window, refresh);
}

} // namespace stablab

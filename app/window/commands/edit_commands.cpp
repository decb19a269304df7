#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/stab.h"
#include "app/files/table/table_writer.h"
#include "app/teaching/explain.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/dialogs/import_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QUrl>

namespace stablab {
namespace {

const char* const stabMimeType = "application/x-stablab";

/// As a drawing for another window, and as cells for a spreadsheet.
void copySelection(const Document& document) {
    const Drawing part = extracted(document.drawing(), document.selection());
    auto* data = new QMimeData;
    data->setData(stabMimeType, writeStab(part));
    data->setText(writeTable(part.shapes, '\t'));
    QGuiApplication::clipboard()->setMimeData(data);
}

/// Throws FileError.
QByteArray clipboardBytes() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (data == nullptr)
        return {};
    if (data->hasFormat(stabMimeType))
        return data->data(stabMimeType);
    if (!data->urls().isEmpty() && data->urls().front().isLocalFile())
        return readBytes(data->urls().front().toLocalFile());
    return data->text().toUtf8();
}

/// Copies of what is there already are moved aside, or they could not be seen.
void insertPart(const Workspace& w, const QString& name, Drawing part) {
    const Drawing& drawing = w.document.drawing();
    const auto isThere = [&] {
        if (!part.shapes.empty())
            return std::any_of(drawing.shapes.begin(), drawing.shapes.end(),
                               [&](const DrawnShape& s) { return s.box == part.shapes.front().box; }) &&
                   std::any_of(drawing.shapes.begin(), drawing.shapes.end(),
                               [&](const DrawnShape& s) { return s.box == part.shapes.back().box; });
        return !part.lines.empty() && std::any_of(drawing.lines.begin(), drawing.lines.end(), [&](const DrawnLine& l) {
            return l.axis == part.lines.front().axis && l.at == part.lines.front().at;
        });
    };
    const Rational& step = w.canvas.snapSettings().gridStep;
    constexpr int mostMoves = 40;
    for (int moves = 0; moves < mostMoves && isThere(); ++moves)
        part = moved(part, Selection::all(part), {step, -step}).drawing;
    Drawing target = drawing;
    // Lines that come into an empty drawing are all its lines.
    target.info.discrete = target.info.discrete || (target.shapes.empty() && part.info.discrete);
    if (w.document.apply(name, appended(std::move(target), part)) && !w.canvas.camera().showsAll(part))
        w.canvas.camera().fit(w.document.drawing());
}

void paste(const Workspace& w) {
    const QString failure = "Nothing was pasted.";
    QByteArray bytes;
    if (!reportingFailure(&w.window, failure, [&] { bytes = clipboardBytes(); }))
        return;
    const std::optional<DrawingFile> file = readOrAsk(&w.window, bytes, "The clipboard", failure);
    if (!file)
        return;
    insertPart(w, "Paste", file->drawing);
    if (!file->notices.isEmpty())
        w.canvas.toast(file->notices.join(' '));
}

void addAtCentre(const Workspace& w, bool line) {
    const QPointF centre = w.canvas.viewport().region().center();
    const auto tidy = [&](double at) { return Rational::nearest(at, w.canvas.snapSettings().gridStep); };
    Drawing part;
    if (line)
        part.lines.push_back({Axis::X, tidy(centre.x())});
    else
        part.shapes.push_back({unitSquareAt(tidy(centre.x() - 0.5), tidy(centre.y() - 0.5))});
    insertPart(w, line ? "Add Line" : "Add Square", part);
}

void selectNeighbour(Session& session, int direction) {
    if (session.question() != nullptr)
        return session.moveQuizCursor(direction);
    Document& document = session.document();
    const int count = document.drawing().shapes.count();
    const std::vector<ShapeId>& shapes = document.selection().shapes;
    if (count > 0)
        document.select({{ShapeId(shapes.empty() ? (direction > 0 ? 0 : count - 1)
                                                 : (shapes.front().index + direction + count) % count)},
                         {}});
}

void showContextMenu(const Workspace& w, QPoint position, const std::vector<Selection>& under) {
    auto* menu = new QMenu(&w.window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    constexpr std::size_t mostListed = 12;
    for (std::size_t i = 0; under.size() > 1 && i < std::min(under.size(), mostListed); ++i) {
        const Selection& one = under[i];
        const Drawing& drawing = w.document.drawing();
        const QString text =
            one.lines.empty()
                ? QString("Select %1 %2")
                      .arg(shapeName(one.shapes.front()), drawing.shapes[one.shapes.front()].label.left(40))
                : QString("Select line %1")
                      .arg(lineName(drawing.lines[one.lines.front()].axis, drawing.lines[one.lines.front()].at));
        menu->addAction(menuText(text), menu, [w, one] { w.document.select(one); });
    }
    using enum ActionId;
    const std::vector onSelection{None, Label, Cut, Copy, Duplicate, Delete, None, FlipX, FlipY, Transpose};
    const std::vector onPaper{Paste, SelectAll, None, Fit, CopyImage, None, ListLines, AnyLine};
    for (const ActionId id : w.document.selection().empty() ? onPaper : onSelection)
        id == None ? static_cast<void>(menu->addSeparator()) : menu->addAction(w.actions[id]);
    QObject::connect(&w.document, &Document::drawingChanged, menu, &QMenu::close);
    menu->popup(position);
}

/// The lecture and the window's own drawing each have a history. With a slide open it is the lecture's turn, and
/// otherwise that of the one which was edited last, for as long as it has steps left.
bool undoesLecture(const Workspace& w, bool redo) {
    if (w.canvas.presenting())
        return false;
    const auto can = [redo](const QUndoStack& stack) { return redo ? stack.canRedo() : stack.canUndo(); };
    return w.document.lent() || (can(w.lecture.history()) && (w.lecture.editedLast() || !can(w.document.history())));
}

void refreshEditCommands(const Workspace& w) {
    const bool dragging = w.document.shown() != w.document.snapshot();
    const QUndoStack& back = undoesLecture(w, false) ? w.lecture.history() : w.document.history();
    const QUndoStack& forward = undoesLecture(w, true) ? w.lecture.history() : w.document.history();
    w.actions[ActionId::Undo]->setEnabled(back.canUndo() || dragging);
    w.actions[ActionId::Undo]->setText(QString("&Undo %1").arg(back.undoText()).trimmed());
    w.actions[ActionId::Redo]->setEnabled(forward.canRedo());
    w.actions[ActionId::Redo]->setText(QString("&Redo %1").arg(forward.redoText()).trimmed());
    for (const ActionId id : {ActionId::Cut, ActionId::Copy, ActionId::Duplicate, ActionId::Label})
        w.actions[id]->setEnabled(!w.document.selection().empty());
    w.actions[ActionId::Delete]->setEnabled(!w.document.selection().empty() || dragging);
    for (const ActionId id : {ActionId::AddShape, ActionId::AddLine}) // A student would take them for ways to answer.
        w.actions[id]->setEnabled(w.session.attempt() == nullptr);
    w.actions.offer({ActionId::ListLines}, !w.document.drawing().info.discrete);
    w.actions.offer({ActionId::AnyLine}, w.document.drawing().info.discrete);
}

} // namespace

void addEditCommands(const Workspace& w, QMenu* menu) {
    Document& document = w.document;
    // Every command first calls off a drag that is under way.
    QMenu* into = menu;
    const auto add = [&](const ActionSpec& spec, const std::function<void()>& run) {
        w.actions.add(into, spec, [&document, run] {
            document.interrupt();
            run();
        });
    };
    const auto addEdit = [&](const ActionSpec& spec,
                             const std::function<Edit(const Drawing&, const Selection&)>& edit) {
        add(spec, [w, id = spec.id, edit] {
            w.document.apply(w.actions[id]->iconText(), edit(w.document.drawing(), w.document.selection()));
        });
    };
    w.actions.add(menu, {ActionId::Undo, "&Undo", "Take back the last edit", keysFor(QKeySequence::Undo)}, [w] {
        if (!undoesLecture(w, false))
            w.document.undo();
        else if (!w.document.interrupt())
            w.lecture.history().undo();
    });
    w.actions.add(menu,
                  {ActionId::Redo, "&Redo", "Do it again",
                   keysFor(QKeySequence::Redo, {QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")})},
                  [w] {
                      if (!undoesLecture(w, true))
                          w.document.redo();
                      else if (!w.document.interrupt())
                          w.lecture.history().redo();
                  });
    menu->addSeparator();
    addEdit({ActionId::Cut, "Cu&t", "Move the selection to the clipboard", keysFor(QKeySequence::Cut)},
            [&document](const Drawing& drawing, const Selection& selection) {
                copySelection(document);
                return removed(drawing, selection);
            });
    add({ActionId::Copy, "&Copy", "Copy the selection, for another window or a spreadsheet",
         keysFor(QKeySequence::Copy)},
        [&document] { copySelection(document); });
    menu->addAction(w.actions[ActionId::CopyImage]);
    add({ActionId::Paste, "&Paste", "Add shapes from another window, a spreadsheet or Ipe",
         keysFor(QKeySequence::Paste)},
        [w] { paste(w); });
    add({ActionId::Duplicate, "Dup&licate", "Add a copy of the selection beside it", {QKeySequence("Ctrl+D")}},
        [w] { insertPart(w, "Duplicate", extracted(w.document.drawing(), w.document.selection())); });
    addEdit({ActionId::Delete, "&Delete", "Remove the selection", {Qt::Key_Delete, Qt::Key_Backspace}}, removed);
    menu->addSeparator();
    add({ActionId::SelectAll, "Select &All", "Select every shape and given line", keysFor(QKeySequence::SelectAll)},
        [&document] { document.select(Selection::all(document.drawing())); });
    into = menu->addMenu("&Without the Mouse");
    add({ActionId::NextShape, "Select &Next Shape", "Select the shapes one by one", {Qt::Key_N}},
        [w] { selectNeighbour(w.session, 1); });
    add({ActionId::PreviousShape,
         "Select Pre&vious Shape",
         "Select the shapes one by one, backwards",
         {QKeySequence("Shift+N")}},
        [w] { selectNeighbour(w.session, -1); });
    add({ActionId::AddShape, "Add &Square", "Add a unit square in the middle of the view", {QKeySequence("Shift+U")}},
        [w] { addAtCentre(w, false); });
    add({ActionId::AddLine, "Add L&ine", "Add a given line in the middle of the view", {QKeySequence("Shift+L")}},
        [w] { addAtCentre(w, true); });
    menu->addSeparator();
    into = menu;
    add({ActionId::Label,
         "La&bel or Weight…",
         "Edit the selected shapes' label, or the selected lines' weight",
         {Qt::Key_F2}},
        [w] { w.canvas.editInPlace(); });
    into = menu->addMenu("&Flip");
    addEdit({ActionId::FlipX, "Flip Left to Ri&ght", "Mirror the selection, or everything", {Qt::Key_H}},
            [](const Drawing& drawing, const Selection& selection) { return flipped(drawing, selection, Axis::X); });
    addEdit({ActionId::FlipY, "Flip Top to B&ottom", "Mirror the selection, or everything", {QKeySequence("Shift+H")}},
            [](const Drawing& drawing, const Selection& selection) { return flipped(drawing, selection, Axis::Y); });
    add({ActionId::Transpose,
         "Transpos&e",
         "Swap x and y in the selection, or in everything",
         {QKeySequence("Shift+T")}},
        [w] {
            w.document.apply("Transpose", transposed(w.document.drawing(), w.document.selection()));
            if (w.document.selection().empty())
                w.canvas.camera().fit(w.document.drawing());
        });
    into = menu;
    addEdit({ActionId::ListLines,
             "&Make Lines Editable",
             "Turn the automatic candidates into given lines, which can be moved and weighted",
             {},
             "Make Editable"},
            [](const Drawing& drawing, const Selection& selection) {
                return Edit{withListedLines(drawing), selection};
            });
    addEdit({ActionId::AnyLine, "Allow An&y Line", "Drop the given lines and go back to the automatic candidates"},
            [](const Drawing& drawing, const Selection& selection) {
                return Edit{withAnyLine(drawing), {selection.shapes, {}}};
            });

    const auto refresh = [w] { refreshEditCommands(w); };
    QObject::connect(&document, &Document::edited, menu, [w, refresh] {
        if (!w.document.lent())
            w.lecture.yieldUndo();
        refresh();
    });
    QObject::connect(&w.lecture, &LectureDocument::changed, menu, refresh);
    QObject::connect(&w.session, &Session::changed, menu, refresh);
    QObject::connect(&document, &Document::drawingChanged, menu, refresh);
    QObject::connect(&document, &Document::selectionChanged, menu, refresh);
    QObject::connect(
        &w.canvas, &Canvas::menuRequested, menu,
        [w](QPoint position, const std::vector<Selection>& under) { showContextMenu(w, position, under); });
    refresh();
}

} // namespace stablab

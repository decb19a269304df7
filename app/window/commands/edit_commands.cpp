#include "app/figures/pictures/images.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/stab.h"
#include "app/files/table/table_writer.h"
#include "app/model/editing/arranging.h"
#include "app/teaching/explain.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/dialogs/import_dialog.h"
#include "app/window/dialogs/pages_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QUrl>

namespace stablab {
namespace {

const char* const stabMimeType = "application/x-stablab";

/// Copies the selection to the clipboard, as a drawing and as spreadsheet cells. With no selection, copies the slide.
void copySelection(const Workspace& w) {
    auto* data = new QMimeData;
    if (w.document.selection().empty()) {
        const auto slides = w.deck.lecture().slides.begin();
        data->setData(stabMimeType,
                      writeLecture({.slides = std::vector(slides + w.deck.run().first, slides + w.deck.run().end)}));
        w.canvas.toast("The slide is on the clipboard, for this lecture or another.");
    } else {
        const Drawing part = extracted(w.document.drawing(), w.document.selection());
        data->setData(stabMimeType, writeStab(part));
        data->setText(writeTable(part.shapes, '\t'));
    }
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

/// Moves `part` by whole grid steps, so that its shapes are about centred on `place`.
Drawing centredAt(const Drawing& part, QPointF place, const Rational& step) {
    const Shape bounds = boundsOf(part, Selection::all(part));
    PerAxis<Rational> offset;
    for (const Axis axis : axes)
        offset[axis] =
            Rational::nearest(coordinate(place, axis) - (bounds[axis].low + bounds[axis].high).toDouble() / 2, step);
    return moved(part, Selection::all(part), offset).drawing;
}

void paste(Workspace& w) {
    const QString failure = "Nothing was pasted.";
    QByteArray bytes;
    if (!reportingFailure(&w.window, failure, [&] { bytes = clipboardBytes(); }))
        return;
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    const bool own = data != nullptr && data->hasFormat(stabMimeType);
    if (holdsPictures(bytes)) {
        if (const auto file = importPictures(&w.window, bytes, data->urls().value(0).toLocalFile()))
            w.addSlidesOf("Paste Picture", *file);
        return;
    }
    if (const QImage image = data != nullptr && !own ? imageIn(*data) : QImage(); !image.isNull()) {
        reportingFailure(&w.window, failure, [&] { w.addSlides("Paste Picture", {imageSlide(image)}); });
        return;
    }
    if (isLecture(bytes, {})) {
        reportingFailure(&w.window, failure,
                         [&] { w.addSlides("Paste Slide", readDeck(bytes, "The clipboard").content.lecture.slides); });
        return;
    }
    const std::optional<DrawingFile> file = readOrAsk(&w.window, bytes, "The clipboard", failure);
    if (!file)
        return;
    // The coordinates of a table are data, and an empty drawing has nothing to place the shapes beside.
    const std::optional<QPointF> place = w.canvas.pointedPlace();
    const bool atPointer = place && own && !file->drawing.shapes.empty() && !w.document.drawing().shapes.empty();
    w.insertPart("Paste",
                 atPointer ? centredAt(file->drawing, *place, w.canvas.snapSettings().gridStep) : file->drawing);
    if (!file->notices.isEmpty())
        w.canvas.toast(file->notices.join(' '));
}

void addAtCentre(Workspace& w, bool line) {
    const QPointF centre = w.canvas.viewport().region().center();
    const auto tidy = [&](double at) { return Rational::nearest(at, w.canvas.snapSettings().gridStep); };
    Drawing part;
    if (line)
        part.lines.push_back({Axis::X, tidy(centre.x())});
    else
        part.shapes.push_back({unitSquareAt(tidy(centre.x() - 0.5), tidy(centre.y() - 0.5))});
    w.insertPart(line ? "Add Line" : "Add Square", part);
}

void showContextMenu(Workspace& w, QPoint position, const std::vector<Selection>& under) {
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
        menu->addAction(menuText(text), menu, [&w, one] { w.document.select(one); });
    }
    using enum ActionId;
    const std::vector onSelection{None, Label, Cut, Copy, Duplicate, Delete, None, Split, FlipX, FlipY, Transpose};
    const std::vector onPaper{Paste, SelectAll, None,      FlipX, FlipY,     Transpose,
                              None,  Fit,       CopyImage, None,  ListLines, AnyLine};
    for (const ActionId id : w.document.selection().empty() ? onPaper : onSelection)
        id == None ? static_cast<void>(menu->addSeparator()) : menu->addAction(w.actions[id]);
    if (w.document.selection().shapes.size() > 1)
        menu->addMenu("&Align")->addActions(w.actions.of({{ActionId::Align}, {Distribute}}));
    QObject::connect(&w.document, &Document::drawingChanged, menu, &QMenu::close);
    menu->popup(position);
}

/// Whether Cut and Delete are about the slide.
bool meansSlide(const Workspace& w, const std::function<bool()>& inStrip) {
    return w.document.selection().empty() && inStrip();
}

void removeSelection(Workspace& w, const QString& name, const std::function<bool()>& inStrip) {
    if (meansSlide(w, inStrip))
        w.deck.remove();
    else
        w.document.apply(name, removed(w.document.drawing(), w.document.selection()));
}

void refreshEditCommands(const Workspace& w, const std::function<bool()>& inStrip) {
    using enum ActionId;
    const bool selected = !w.document.selection().empty();
    const bool removable = selected || (meansSlide(w, inStrip) && runsOf(w.deck.lecture()).size() > 1);
    const bool drawn = w.deck.slide().showsDrawing();
    w.actions.enable({Label}, selected);
    w.actions.enable({Cut}, removable);
    w.actions.enable({Delete}, removable || w.document.shown() != w.document.snapshot());
    w.actions.enable({Copy}, selected || w.deck.isLecture());
    w.actions[Copy]->setText(selected || !w.deck.isLecture() ? "&Copy" : "&Copy Slide");
    w.actions.enable({SelectAll, FlipX, FlipY, Transpose}, drawn);
    w.actions.enable({AddShape, AddLine},
                     drawn && w.session.attempt() == nullptr); // A student would take them for ways to answer.
    w.actions.offer({ListLines}, drawn && !w.document.drawing().info.discrete);
    w.actions.offer({AnyLine}, drawn && w.document.drawing().info.discrete);
}

} // namespace

void addHistoryCommands(Workspace& w) {
    const auto add = [&w](ActionId id, void (Deck::*travel)()) {
        w.actions.add(id, [&w, travel] {
            if (w.document.interrupt()) // During a drag, Undo and Redo only cancel the drag.
                return;
            (w.deck.*travel)();
            w.canvas.camera().refit(w.document.drawing());
        });
    };
    add(ActionId::Undo, &Deck::undo);
    add(ActionId::Redo, &Deck::redo);
    const auto refresh = [&w] {
        const QUndoStack& history = w.deck.history();
        w.actions[ActionId::Undo]->setEnabled(history.canUndo() || w.document.shown() != w.document.snapshot());
        w.actions[ActionId::Undo]->setText(QString("&Undo %1").arg(history.undoText()).trimmed());
        w.actions[ActionId::Redo]->setEnabled(history.canRedo());
        w.actions[ActionId::Redo]->setText(QString("&Redo %1").arg(history.redoText()).trimmed());
    };
    QObject::connect(&w.deck, &Deck::changed, &w.window, refresh);
    QObject::connect(&w.document, &Document::drawingChanged, &w.window, refresh);
}

void addEditCommands(Workspace& w, const std::function<bool()>& inStrip) {
    using enum ActionId;
    // Every command first calls off a drag that is under way.
    const auto add = [&](ActionId id, const std::function<void()>& run) {
        w.actions.add(id, [&w, run] {
            w.document.interrupt();
            run();
        });
    };
    const auto addEdit = [&](ActionId id, const std::function<Edit(const Drawing&, const Selection&)>& edit) {
        add(id, [&w, id, edit] {
            w.document.apply(w.actions[id]->iconText(), edit(w.document.drawing(), w.document.selection()));
        });
    };
    add(Cut, [&w, inStrip] {
        copySelection(w);
        removeSelection(w, "Cut", inStrip);
    });
    add(Copy, [&w] { copySelection(w); });
    add(Paste, [&w] { paste(w); });
    add(Delete, [&w, inStrip] { removeSelection(w, "Delete", inStrip); });
    add(SelectAll, [&w] { w.document.select(Selection::all(w.document.drawing())); });
    add(AddShape, [&w] { addAtCentre(w, false); });
    add(AddLine, [&w] { addAtCentre(w, true); });
    add(Label, [&w] { w.canvas.editInPlace(); });
    addEdit(FlipX, [](const Drawing& drawing, const Selection& chosen) { return flipped(drawing, chosen, Axis::X); });
    addEdit(FlipY, [](const Drawing& drawing, const Selection& chosen) { return flipped(drawing, chosen, Axis::Y); });
    add(Transpose, [&w] {
        w.document.apply("Transpose", transposed(w.document.drawing(), w.document.selection()));
        if (w.document.selection().empty())
            w.canvas.camera().fit(w.document.drawing());
    });
    addEdit(ListLines, [](const Drawing& drawing, const Selection& chosen) {
        return Edit{withListedLines(drawing), chosen};
    });
    addEdit(AnyLine, [](const Drawing& drawing, const Selection& chosen) {
        return Edit{withAnyLine(drawing), {chosen.shapes, {}}};
    });

    const auto refresh = [&w, inStrip] { refreshEditCommands(w, inStrip); };
    QObject::connect(qApp, &QGuiApplication::focusObjectChanged, &w.session, refresh);
    QObject::connect(&w.session, &Session::changed, &w.window, refresh);
    QObject::connect(&w.document, &Document::drawingChanged, &w.window, refresh);
    QObject::connect(&w.document, &Document::selectionChanged, &w.window, refresh);
    QObject::connect(
        &w.canvas, &Canvas::menuRequested, &w.window,
        [&w](QPoint position, const std::vector<Selection>& under) { showContextMenu(w, position, under); });
}

} // namespace stablab

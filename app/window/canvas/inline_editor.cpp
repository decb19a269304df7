#include "app/window/canvas/inline_editor.h"

#include "app/files/phrases.h"
#include "app/files/typed_number.h"
#include "app/window/controls/controls.h"
#include "geometry/number_text.h"

#include <QKeyEvent>

namespace stablab {

InlineEditor::InlineEditor(Document& document, QWidget* canvas) : QLineEdit(canvas), document_(document) {
    labelled(this, "Label or weight", "Enter applies it, Escape drops it");
    setCursor(Qt::IBeamCursor);
    hide();
    connect(this, &QLineEdit::editingFinished, this, &InlineEditor::commit);
    connect(&document, &Document::selectionChanged, this, &InlineEditor::dismiss);
}

void InlineEditor::openAt(QPoint centre) {
    const Selection& selection = document_.selection();
    if (selection.empty())
        return;
    const bool weight = !selection.lines.empty();
    setPlaceholderText(weight ? "weight" : "label");
    setText(weight ? exactly(document_.drawing().lines[selection.lines.front()].weight)
                   : document_.drawing().shapes[selection.shapes.front()].label);
    apply_ = nullptr;
    showAt(centre, weight ? 80 : 160);
}

void InlineEditor::askAt(QPoint centre, const QString& text, std::function<void(const QString&)> apply) {
    setPlaceholderText("free");
    setText(text);
    apply_ = std::move(apply);
    showAt(centre, 72);
}

void InlineEditor::showAt(QPoint centre, int boxWidth) {
    resize(boxWidth, sizeHint().height());
    move(std::max(0, std::min(centre.x() - width() / 2, parentWidget()->width() - width())),
         std::max(0, std::min(centre.y() - height() / 2, parentWidget()->height() - height())));
    open_ = true;
    show();
    selectAll();
    setFocus();
}

bool InlineEditor::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return QLineEdit::event(event);
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter)
        return QLineEdit::event(event);
    if (event->type() == QEvent::KeyPress)
        key == Qt::Key_Escape ? dismiss() : commit();
    event->accept();
    return true;
}

void InlineEditor::commit() {
    if (!open_)
        return;
    dismiss();
    if (!isModified())
        return;
    const bool ofWeight = !apply_;
    Edit edit{document_.drawing(), document_.selection()};
    try {
        if (apply_)
            return std::exchange(apply_, nullptr)(text());
        for (const ListedId line : edit.selection.lines)
            edit.drawing.lines[line].weight = checkedWeight(parseTyped(text()));
    } catch (const NumberError& error) {
        emit document_.notice(
            QString(ofWeight ? "The weight stays as it was: %1." : "The value stays as it was: %1.").arg(error.what()));
        return;
    }
    const bool weight = !edit.selection.lines.empty();
    if (!weight)
        for (const ShapeId shape : edit.selection.shapes)
            edit.drawing.shapes[shape].label = text();
    document_.apply(weight ? "Set Weight" : "Set Label", std::move(edit));
}

void InlineEditor::dismiss() {
    if (!std::exchange(open_, false))
        return;
    if (hasFocus())
        parentWidget()->setFocus();
    hide();
}

} // namespace stablab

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
    const Selection selection = document_.selection();
    if (!selection.lines.empty())
        askAt(centre, "weight", exactly(document_.drawing().lines[selection.lines.front()].weight),
              [this, selection](const QString& typed) {
                  Drawing drawing = document_.drawing();
                  for (const ListedId line : selection.lines)
                      drawing.lines[line].weight = checkedWeight(parseTyped(typed));
                  document_.apply("Set Weight", {std::move(drawing), selection});
              });
    else if (!selection.shapes.empty())
        askAt(centre, "label", document_.drawing().shapes[selection.shapes.front()].label,
              [this, selection](const QString& typed) {
                  Drawing drawing = document_.drawing();
                  for (const ShapeId shape : selection.shapes)
                      drawing.shapes[shape].label = typed;
                  document_.apply("Set Label", {std::move(drawing), selection});
              });
}

void InlineEditor::askForWeight(QPoint centre, Axis axis, const Rational& at) {
    askAt(centre, "weight", "1", [this, axis, at](const QString& typed) {
        const Rational weight = checkedWeight(parseTyped(typed));
        Drawing drawing = withListedLines(document_.drawing());
        for (DrawnLine& line : drawing.lines)
            if (line.axis == axis && line.at == at)
                line.weight = weight;
        if (weight != 1 && document_.apply("Set Weight", {std::move(drawing), {}}))
            emit document_.notice("Only given lines have weights, so all the candidates became given lines.");
    });
}

void InlineEditor::askAt(QPoint centre, const QString& noun, const QString& text,
                         std::function<void(const QString&)> apply) {
    setPlaceholderText(noun);
    setText(text);
    apply_ = std::move(apply);
    resize(noun == "label" ? 160 : 80, sizeHint().height());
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
    try {
        std::exchange(apply_, nullptr)(text());
    } catch (const NumberError& error) {
        emit document_.notice(QString("The %1 stays as it was: %2.").arg(placeholderText(), error.what()));
    }
}

void InlineEditor::dismiss() {
    if (!std::exchange(open_, false))
        return;
    if (hasFocus())
        parentWidget()->setFocus();
    hide();
}

} // namespace stablab

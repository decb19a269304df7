#include "app/window/controls/number_box.h"

#include "app/files/typed_number.h"
#include "geometry/number_text.h"

#include <QKeyEvent>

namespace stablab {

NumberBox::NumberBox(QWidget* parent) : QLineEdit(parent) {
    setAlignment(Qt::AlignRight);
    connect(this, &QLineEdit::editingFinished, this, &NumberBox::commit);
}

void NumberBox::showValue(const QString& text) {
    value_ = text;
    if (!isModified() && text != this->text())
        setText(text);
}

bool NumberBox::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool letter = key->key() == Qt::Key_Space || (key->key() >= Qt::Key_A && key->key() <= Qt::Key_Z);
        const bool history = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        if ((letter && !key->modifiers().testFlag(Qt::ControlModifier)) || (history && !isModified()))
            return false;
        if (key->key() == Qt::Key_Escape && isModified()) {
            event->accept();
            return true;
        }
    }
    return QLineEdit::event(event);
}

void NumberBox::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down || event->key() == Qt::Key_Escape) {
        setText(value_);
        if (event->key() != Qt::Key_Escape)
            emit stepped(event->key() == Qt::Key_Up ? 1 : -1);
        return;
    }
    QLineEdit::keyPressEvent(event);
}

void NumberBox::commit() {
    if (!isModified())
        return;
    const QString typed = text();
    setText(value_);
    try {
        emit entered(parseTyped(typed));
    } catch (const NumberError& error) {
        emit refused(error.what());
    }
    selectAll();
}

} // namespace stablab

#include "app/window/dialogs/notes_dialog.h"

#include "app/window/controls/controls.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace stablab {

void editTitleAndNotes(QWidget* parent, Document& document) {
    auto* title = labelled(new QLineEdit, "Title", "Shown above the panel and on exports");
    auto* notes = labelled(new QPlainTextEdit, "Notes", "Saved with the drawing, and shown under its title");
    title->setPlaceholderText("Title");
    title->setMaxLength(1 << 20);
    notes->setPlaceholderText("Notes");
    notes->setTabChangesFocus(true);
    title->setText(document.drawing().info.title);
    notes->setPlainText(document.drawing().info.notes);
    const auto set = [&document](const QString& name, QString DrawingInfo::*field, const QString& text) {
        Edit edit{document.drawing(), document.selection()};
        edit.drawing.info.*field = text;
        document.apply(name, std::move(edit), Document::Merge::WithPrevious);
    };
    QObject::connect(title, &QLineEdit::textEdited, &document,
                     [set](const QString& text) { set("Edit Title", &DrawingInfo::title, text); });
    QObject::connect(notes, &QPlainTextEdit::textChanged, &document,
                     [set, notes] { set("Edit Notes", &DrawingInfo::notes, notes->toPlainText()); });
    QDialog dialog(parent);
    dialog.setWindowTitle("Title and Notes");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(title);
    layout->addWidget(notes);
    layout->addWidget(buttons);
    dialog.resize(480, 260);
    dialog.exec();
}

} // namespace stablab

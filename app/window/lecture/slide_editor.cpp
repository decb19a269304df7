#include "app/window/lecture/slide_editor.h"

#include "app/figures/export/slide_checks.h"
#include "app/figures/scene/typeset.h"
#include "app/window/controls/controls.h"
#include "app/window/lecture/step_picker.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QToolButton>

namespace stablab {

SlideEditor::SlideEditor(Workspace& workspace)
    : w_(workspace), title_(labelled(new QLineEdit, "Slide title", "The slide's title")),
      notesSwitch_(labelled(new QToolButton, "Show notes", "Show or hide the speaker's notes")),
      words_(labelled(new QPlainTextEdit, "Slide words",
                      "What the audience reads. On a drawing, it replaces the caption of the step on show")),
      notes_(labelled(new QPlainTextEdit, "Speaker's notes", "Only you see them, on a second screen")),
      trouble_(labelled(plainLabel(), "Slide trouble", {})),
      stillTrue_(labelled(new QToolButton, "Still true", "Show this caption for the outcome as it is now")) {
    stillTrue_->setText("It Is Still True");
    stillTrue_->setFocusPolicy(Qt::TabFocus);
    trouble_->setFont(sceneFont(typeSize::label, true));
    notesSwitch_->setCheckable(true);
    notesSwitch_->setFocusPolicy(Qt::TabFocus);
    notes_->setPlaceholderText("Speaker's notes, for your own screen beside the projector");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 0, 8, 4);
    column->setSpacing(4);
    auto* row = new QHBoxLayout;
    row->addWidget(new StepPicker(w_), 1);
    row->addWidget(notesSwitch_, 0, Qt::AlignRight);
    column->addWidget(title_);
    column->addLayout(row);
    for (QWidget* widget : QWidgetList{step_, words_, notes_, trouble_, stillTrue_})
        column->addWidget(widget, widget == words_ || widget == notes_ ? 100 : 0);
    column->addStretch(1);
    for (QWidget* box : QWidgetList{words_, notes_})
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    step_->setForegroundRole(QPalette::PlaceholderText);
    for (QWidget* box : QWidgetList{title_, words_, notes_})
        leaveUndoToWindow(box);
    for (QPlainTextEdit* box : {words_, notes_})
        box->setTabChangesFocus(true);

    connect(title_, &QLineEdit::textEdited, this, [this](const QString& text) {
        w_.deck.editSlide("Edit Slide Title", [&](Slide& slide) { slide.title = text; });
    });
    connect(title_, &QLineEdit::returnPressed, this,
            [this] { (w_.deck.slide().showsDrawing() ? static_cast<QWidget*>(&w_.canvas) : words_)->setFocus(); });
    connect(notes_, &QPlainTextEdit::textChanged, this, [this] {
        w_.deck.editSlide("Edit Speaker's Notes", [&](Slide& slide) { slide.notes = notes_->toPlainText(); });
    });
    connect(notesSwitch_, &QToolButton::toggled, this, [this](bool on) {
        showFields();
        if (on)
            notes_->setFocus();
    });
    connect(words_, &QPlainTextEdit::textChanged, this, &SlideEditor::editWords);
    connect(stillTrue_, &QToolButton::clicked, this, &SlideEditor::editWords);
    connect(&w_.deck, &Deck::changed, this, &SlideEditor::showFields);
    connect(&w_.session, &Session::changed, this, &SlideEditor::showFields);
}

void SlideEditor::focusTitle() {
    title_->setFocus();
}

void SlideEditor::closeNotes() {
    notesSwitch_->setChecked(false);
}

void SlideEditor::editWords() {
    // Edits with one name merge into one undo step, so each step's caption has a name of its own.
    const QString name = w_.deck.slide().showsDrawing()
                             ? QString("Edit the Caption of Step %1").arg(w_.session.stepIndex() + 1)
                             : QString("Edit Slide Words");
    w_.deck.editSlide(name, [this](Slide& slide) {
        if (!slide.showsDrawing()) {
            slide.text = words_->toPlainText();
            return;
        }
        const QString key = currentCaptionKey();
        Script& script = slide.as<DrawingSlide>()->script;
        script.captions.remove(key);
        script.captionMarks.remove(key);
        if (words_->toPlainText().isEmpty())
            return;
        script.captions[key] = words_->toPlainText();
        if (const auto mark = finalAnswer() != nullptr ? finalAnswer()->marks().of(key) : std::nullopt)
            script.captionMarks[key] = *mark;
    });
}

const Resolved* SlideEditor::finalAnswer() const {
    return w_.session.stale() || w_.session.solver().working() ? nullptr : w_.session.answer().get();
}

QString SlideEditor::currentCaptionKey() const {
    return captionKey(w_.session.attempt() != nullptr ? LessonPlace{Phase::Shapes} : w_.session.step().place);
}

void SlideEditor::showTrouble() {
    const Slide& slide = w_.deck.slide();

    if (w_.canvas.inGesture() || (slide.showsDrawing() && w_.session.stale()))
        return;
    const QStringList stale =
        finalAnswer() != nullptr ? Captions(slide).staleAt(finalAnswer()->marks()) : QStringList();
    const bool here = stale.contains(currentCaptionKey());
    if (std::exchange(checked_, slide) != slide)
        overflows_ = overflows(slide);
    trouble_->setText(here ? "⚠ This caption was written for another outcome, so the room does not see it."
                      : !stale.isEmpty()
                          ? "⚠ Another step's caption was written for another outcome, so the room does not see it."
                      : overflows_ ? "⚠ This slide overflows: its words fit only in columns or in small type."
                                   : QString());
    trouble_->setVisible(!trouble_->text().isEmpty());
    stillTrue_->setVisible(here);
}

void SlideEditor::showFields() {
    if (!w_.deck.isLecture())
        return;
    const Slide& slide = w_.deck.slide();
    const bool onlyWords = slide.as<WordSlide>() != nullptr;
    if (title_->text() != slide.title)
        title_->setText(slide.title);
    title_->setPlaceholderText(titleOf(slide).isEmpty() || onlyWords ? "Slide title" : titleOf(slide));
    words_->setPlaceholderText(slide.showsDrawing() ? "Type to replace this caption:\n" + w_.session.shownStep().caption
                               : onlyWords          ? "The slide's words"
                                                    : "Your own sentence under the title");
    words_->viewport()->update(); // Qt does not repaint a placeholder that has changed.
    words_->setVisible(!slide.picture() || !slide.text.isEmpty());
    step_->setText("This step: " + w_.session.shownStep().title);
    step_->setVisible(slide.showsDrawing());
    notesSwitch_->setText(slide.notes.isEmpty() ? "Add Notes" : "Notes");
    notes_->setVisible(notesSwitch_->isChecked());
    showTrouble();
    for (const auto& [box, text] :
         {std::pair(words_, slide.showsDrawing() ? slide.script().captions.value(currentCaptionKey()) : slide.text),
          {notes_, slide.notes}}) {
        if (const QSignalBlocker quiet(box); box->toPlainText() != text) {
            box->setPlainText(text);
            box->moveCursor(QTextCursor::End);
        }
    }
}

} // namespace stablab

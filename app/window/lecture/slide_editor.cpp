#include "app/window/lecture/slide_editor.h"

#include "app/figures/export/slide_checks.h"
#include "app/window/controls/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QToolButton>

namespace stablab {
namespace {

/// The entry after those of Slide::Show.
constexpr int briefChoice = 3;

} // namespace

SlideEditor::SlideEditor(Workspace& workspace)
    : w_(workspace), title_(labelled(new QLineEdit, "Slide title", "The slide's title")),
      show_(labelled(new QComboBox, "Slide shows", "The steps that a talk goes through on this slide")),
      step_(labelled(new QComboBox, "Slide's step", "The one step that this slide shows")),
      notesSwitch_(labelled(new QToolButton, "Show notes", "Show or hide the speaker's notes")),
      words_(labelled(new QPlainTextEdit, "Slide words",
                      "What the audience reads. On a drawing, it replaces the caption of the step on show")),
      notes_(labelled(new QPlainTextEdit, "Speaker's notes", "Only you see them, on a second screen")),
      trouble_(labelled(plainLabel(), "Slide trouble", {})),
      stillTrue_(labelled(new QToolButton, "Still true", "Show this caption for the outcome as it is now")) {
    stillTrue_->setText("It Is Still True");
    stillTrue_->setFocusPolicy(Qt::TabFocus);
    trouble_->setStyleSheet("font-weight: bold");
    show_->addItems(
        {"Show every step", "Show only one step", "Ask the audience for lines", "Show from the LP to the result"});
    step_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    step_->setMinimumContentsLength(18);
    notesSwitch_->setCheckable(true);
    notesSwitch_->setFocusPolicy(Qt::TabFocus);
    notes_->setPlaceholderText("Speaker's notes, for your own screen beside the projector");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(3);
    for (const auto& widgets : {QWidgetList{title_, show_, step_, notesSwitch_}, QWidgetList{words_, notes_},
                                QWidgetList{trouble_, stillTrue_}}) {
        auto* row = new QHBoxLayout;
        column->addLayout(row);
        for (QWidget* widget : widgets)
            row->addWidget(widget);
    }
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
    connect(show_, &QComboBox::activated, this, &SlideEditor::chooseShow);
    connect(step_, &QComboBox::activated, this, [this](int index) {
        if (index < std::ssize(w_.session.lesson().steps))
            w_.deck.editSlide("Change the Slide's Step",
                              [&](Slide& slide) { slide.view.step = w_.session.lesson().steps[index].place; });
        w_.session.goToStep(index);
    });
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
    w_.deck.editSlide("Edit Slide Words", [this](Slide& slide) {
        if (!slide.showsDrawing()) {
            slide.text = words_->toPlainText();
            return;
        }
        const QString key = currentCaptionKey();
        slide.captions.remove(key);
        slide.captionMarks.remove(key);
        if (words_->toPlainText().isEmpty())
            return;
        slide.captions[key] = words_->toPlainText();
        if (const auto outcome = w_.session.outcome(); outcome && outcome->of(key))
            slide.captionMarks[key] = *outcome->of(key);
    });
}

void SlideEditor::chooseShow(int choice) {
    const auto edit = [&](Slide& slide) {
        slide.brief = choice == briefChoice;
        slide.show = slide.brief ? Slide::Show::Steps : static_cast<Slide::Show>(choice);
        slide.view.step = slide.show == Slide::Show::View ? w_.session.viewState().step : LessonPlace();
    };
    w_.deck.editSlide("Change What the Slide Shows", edit, Deck::Merge::No);
}

QString SlideEditor::currentCaptionKey() const {
    return captionKey(w_.session.attempt() != nullptr ? LessonPlace{Phase::Shapes} : w_.session.step().place);
}

void SlideEditor::showSteps() {
    const Lesson& lesson = w_.session.lesson();
    step_->clear();
    for (const Step& step : lesson.steps)
        step_->addItem(step.title);
    step_->setCurrentIndex(lesson.indexOf(w_.deck.slide().view.step));
}

void SlideEditor::showTrouble() {
    const Slide& slide = w_.deck.slide();
    // Not during a drag, since the line would move the canvas under the pointer.
    if (w_.canvas.inGesture() || (slide.showsDrawing() && w_.session.stale()))
        return;
    const auto outcome = slide.captions.isEmpty() ? std::nullopt : w_.session.outcome();
    const QStringList stale = outcome ? Captions(slide).staleAt(*outcome) : QStringList();
    const bool here = stale.contains(currentCaptionKey());
    const Slide words{.title = titleOf(slide), .text = slide.text, .captions = slide.captions, .page = slide.page};
    if (std::exchange(checked_, words) != words)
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
    setVisible(w_.deck.isLecture());
    if (!w_.deck.isLecture())
        return;
    const Slide& slide = w_.deck.slide();
    const bool onlyWords = !slide.drawing && slide.page.isEmpty() && !slide.picture;
    if (title_->text() != slide.title)
        title_->setText(slide.title);
    title_->setPlaceholderText(titleOf(slide).isEmpty() || onlyWords ? "Slide title" : titleOf(slide));
    show_->setVisible(slide.showsDrawing());
    show_->setCurrentIndex(slide.brief && slide.show == Slide::Show::Steps ? briefChoice
                                                                           : static_cast<int>(slide.show));
    step_->setVisible(slide.showsDrawing() && slide.show == Slide::Show::View);
    if (!step_->isHidden())
        showSteps();
    words_->setPlaceholderText(slide.showsDrawing() ? "Your own caption for the step on show"
                               : onlyWords          ? "The slide's words"
                                                    : "Your own sentence under the title");
    words_->setVisible(!slide.picture || !slide.text.isEmpty());
    notesSwitch_->setText(slide.notes.isEmpty() ? "Add Notes" : "Notes");
    notes_->setVisible(notesSwitch_->isChecked());
    showTrouble();
    for (const auto& [box, text] :
         {std::pair(words_, slide.showsDrawing() ? slide.captions.value(currentCaptionKey()) : slide.text),
          {notes_, slide.notes}}) {
        if (const QSignalBlocker quiet(box); box->toPlainText() != text) {
            box->setPlainText(text);
            box->moveCursor(QTextCursor::End);
        }
        box->setFixedHeight((onlyWords ? 7 : 2) * fontMetrics().lineSpacing() + 12);
    }
}

} // namespace stablab

#include "app/window/lecture/slide_editor.h"

#include "app/figures/export/lecture_slides.h"
#include "app/window/controls/controls.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace stablab {
namespace {

/// The entry after those of Slide::Show.
constexpr int briefChoice = 3;

} // namespace

SlideEditor::SlideEditor(const Workspace& workspace, Stage& stage)
    : w_(workspace), stage_(stage), title_(labelled(new QLineEdit, "Slide title", "The slide's title")),
      show_(labelled(new QComboBox, "Slide shows", "What Page Down goes through on this slide")),
      words_(labelled(new QPlainTextEdit, "Slide words",
                      "What the audience reads. On a drawing, it replaces the caption of the step on show")),
      notes_(labelled(new QPlainTextEdit, "Speaker's notes", "Only you see them, on a second screen")) {
    show_->addItems({"Show every step", "Show only this step", "Ask the audience for lines",
                     "Show only from the LP to the result"});
    notes_->setPlaceholderText("Speaker's notes, for your own screen beside the projector");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 4, 4, 4);
    grid->setSpacing(3);
    auto* row = new QHBoxLayout;
    row->addWidget(title_, 1);
    row->addWidget(show_);
    grid->addLayout(row, 0, 0, 1, 2);
    grid->addWidget(words_, 1, 0);
    grid->addWidget(notes_, 1, 1);
    for (QPlainTextEdit* box : {words_, notes_})
        box->setTabChangesFocus(true);

    connect(title_, &QLineEdit::textEdited, this, [this](const QString& text) {
        w_.lecture.editSlide("Edit Slide Title", [&](Slide& slide) { slide.title = text; });
    });
    connect(notes_, &QPlainTextEdit::textChanged, this, [this] {
        w_.lecture.editSlide("Edit Speaker's Notes", [&](Slide& slide) { slide.notes = notes_->toPlainText(); });
    });
    connect(words_, &QPlainTextEdit::textChanged, this, [this] {
        w_.lecture.editSlide("Edit Slide Words", [&](Slide& slide) {
            if (!slide.showsDrawing())
                slide.text = words_->toPlainText();
            else if (words_->toPlainText().isEmpty())
                slide.captions.remove(currentCaptionKey());
            else
                slide.captions[currentCaptionKey()] = words_->toPlainText();
        });
    });
    connect(show_, &QComboBox::activated, this, [this](int index) {
        w_.lecture.editSlide(
            "Change What the Slide Shows",
            [&](Slide& slide) {
                slide.brief = index == briefChoice;
                slide.show = slide.brief ? Slide::Show::Steps : static_cast<Slide::Show>(index);
                slide.view = keptOf(w_.view(), slide);
            },
            false);
        w_.session.setTrying(index == static_cast<int>(Slide::Show::Try));
    });
    connect(&stage, &Stage::pageEdited, this, [this](const QMap<QString, double>& settings) {
        if (!suspended_)
            w_.lecture.editSlide("Change the Page's Settings", [&](Slide& slide) { slide.settings = settings; });
    });
    connect(&w_.lecture, &LectureDocument::slideReplaced, this, &SlideEditor::stageSlide);
    connect(&w_.lecture, &LectureDocument::changed, this, &SlideEditor::follow);
    connect(&w_.document, &Document::gaveBack, this, [this] {
        if (!suspended_)
            w_.lecture.open(LectureDocument::noSlide);
    });
    connect(&w_.session, &Session::changed, this, &SlideEditor::takeView);
    connect(&w_.canvas.camera(), &Camera::moved, this, [this] { QTimer::singleShot(0, this, &SlideEditor::takeView); });
    hide();
}

void SlideEditor::setSuspended(bool suspended) {
    suspended_ = suspended;
    if (!suspended)
        stageSlide();
    showFields();
}

void SlideEditor::focusTitle() {
    title_->setFocus();
}

ViewState SlideEditor::keptOf(ViewState view, const Slide& slide) {
    view.trying = false;
    if (slide.show != Slide::Show::View) // Going through the steps to write their captions changes nothing.
        view.step = {};
    return view;
}

void SlideEditor::stageSlide() {
    if (suspended_)
        return;
    const Slide* slide = w_.lecture.slide();
    if (slide == nullptr)
        return w_.document.giveBack();
    ViewState view = slide->view;
    view.trying = slide->show == Slide::Show::Try;
    stage_.show(*slide, view, [this](const QString& name, const Document::Snapshot& drawing, Document::Merge merge) {
        w_.lecture.editSlide(
            name, [&](Slide& edited) { edited.drawing = drawing; }, merge == Document::Merge::WithPrevious);
    });
    seen_ = keptOf(w_.view(), *slide);
}

void SlideEditor::follow() {
    const Slide* slide = w_.lecture.slide();
    if (slide != nullptr && stage_.slide() && !suspended_ && *slide != *stage_.slide()) {
        const bool undone =
            slide->view != stage_.slide()->view && keptOf(slide->view, *slide) != keptOf(w_.view(), *slide);
        undone ? stageSlide() : stage_.update(*slide);
    }
    showFields();
}

void SlideEditor::takeView() {
    const Slide* slide = w_.lecture.slide();
    if (slide == nullptr || suspended_ || stage_.changing() || !stage_.slide())
        return;
    if (const ViewState view = keptOf(w_.view(), *slide); slide->drawing && std::exchange(seen_, view) != view)
        w_.lecture.editSlide("Change the Slide's View", [&](Slide& edited) { edited.view = view; });
    showFields();
}

QString SlideEditor::currentCaptionKey() const {
    return captionKey(w_.session.attempt() != nullptr ? LessonPlace{Phase::Shapes} : w_.session.step().place);
}

void SlideEditor::showFields() {
    const Slide* slide = w_.lecture.slide();
    setVisible(slide != nullptr && !suspended_);
    if (slide == nullptr)
        return;
    const auto fill = [](QPlainTextEdit* box, const QString& text) {
        if (const QSignalBlocker quiet(box); box->toPlainText() != text)
            box->setPlainText(text);
    };
    if (title_->text() != slide->title)
        title_->setText(slide->title);
    title_->setPlaceholderText(
        titleOf(*slide).isEmpty() || (!slide->drawing && slide->page.isEmpty()) ? "Title" : titleOf(*slide));
    show_->setVisible(slide->showsDrawing());
    show_->setCurrentIndex(slide->brief && slide->show == Slide::Show::Steps ? briefChoice
                                                                             : static_cast<int>(slide->show));
    fill(words_, slide->showsDrawing() ? slide->captions.value(currentCaptionKey()) : slide->text);
    words_->setPlaceholderText(slide->showsDrawing()   ? "Your own caption for the step on show"
                               : slide->page.isEmpty() ? "The slide's words"
                                                       : "Your own sentence under the title");
    fill(notes_, slide->notes);
    for (QPlainTextEdit* box : {words_, notes_})
        box->setFixedHeight((slide->drawing || !slide->page.isEmpty() ? 2 : 7) * fontMetrics().lineSpacing() + 12);
}

} // namespace stablab

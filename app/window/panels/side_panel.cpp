#include "app/window/panels/side_panel.h"

#include "app/figures/export/lecture_slides.h"
#include "app/figures/scene/typeset.h"
#include "app/window/controls/controls.h"
#include "app/window/panels/advice_box.h"
#include "app/window/panels/caption_view.h"
#include "app/window/panels/chapter_view.h"
#include "app/window/panels/cost_view.h"
#include "app/window/panels/programme_panel.h"
#include "app/window/panels/question_buttons.h"
#include "app/window/panels/score_view.h"
#include "app/window/panels/selection_panel.h"
#include "app/window/panels/solution_row.h"
#include "app/window/panels/step_buttons.h"
#include "app/window/panels/tables_panel.h"
#include "app/window/panels/threshold_panel.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QScrollArea>
#include <QScrollBar>
#include <QStackedWidget>
#include <QToolButton>

namespace stablab {

namespace {

/// Indents a part of the panel from its edges.
QLayout* inset(QWidget* widget, int top, int bottom, int left = 20, int right = 16) {
    auto* layout = new QVBoxLayout;
    layout->setContentsMargins(left, top, right, bottom);
    layout->addWidget(widget);
    return layout;
}

QWidget* pageAround(QWidget* widget) {
    auto* page = new QWidget;
    page->setLayout(inset(widget, 0, 0, 12, 8));
    return page;
}

} // namespace

SidePanel::SidePanel(Workspace& workspace, QWidget* offer, QWidget* slideFields)
    : w_(workspace), pages_(new QStackedWidget), chapters_(new ChapterView(w_.session)),
      score_(new ScoreView(w_.session)) {
    for (const auto& [id, page] : {std::pair(ActionId::Tables, Page::Tables),
                                   {ActionId::LargeMap, Page::CostMap},
                                   {ActionId::Programme, Page::Programme}})
        w_.actions.addSwitch(id, [this, opened = page](bool on) { open(on ? opened : Page::Lesson); });
    connect(&w_.canvas, &Canvas::largeMapRequested, w_.actions[ActionId::LargeMap], &QAction::trigger);
    connect(w_.actions[ActionId::More], &QAction::triggered, this, [this] { open(Page::Lesson); });

    setFixedWidth(fixedWidth);
    pages_->addWidget(makeLessonPage());
    pages_->addWidget(pageAround(new TablesPanel(w_.session, w_.actions)));
    pages_->addWidget(pageAround(new CostView(w_.session)));
    pages_->addWidget(pageAround(new ProgrammePanel(w_)));
    pages_->addWidget(pageAround(slideFields));
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(inset(makeTitleRow(), 4, 0, 20, 8));
    column->addLayout(inset(offer, 0, 0, 12, 8));
    column->addWidget(pages_, 1);
    column->addLayout(inset(buttons_ = new StepButtons(w_), 4, 8));
    column->addWidget(divider(Qt::Horizontal));
    column->addLayout(inset(new SolutionRow(w_), 4, 0));
    column->addLayout(inset(score_, 0, 4));
    column->addWidget(divider(Qt::Horizontal));
    column->addLayout(inset(new ThresholdPanel(w_), 2, 10));
    connect(&w_.session, &Session::changed, this, &SidePanel::refresh);
    connect(&w_.document, &Document::selectionChanged, this, &SidePanel::refresh);
    // The file's name is set together with the window's title.
    connect(&w_.window, &QWidget::windowTitleChanged, this, &SidePanel::refresh, Qt::QueuedConnection);
}

QWidget* SidePanel::makeTitleRow() {
    title_ = new SceneView([this](Scene& scene, const Theme& theme) {
        const TextStyle style{typeSize::text, theme.ink, Align::Left, true, TextForm::Verbatim};
        scene.text({0, scene.frame.center().y()}, elided(title_->accessibleName(), style, scene.frame.width()), style);
    });
    title_->setObjectName("Title and notes");
    title_->blendIntoWindow();
    turn_ = labelled(new QToolButton, "Turn the panel", "Switch between the lesson and what has taken its place");
    turn_->setAutoRaise(true);
    turn_->setFocusPolicy(Qt::TabFocus);
    connect(turn_, &QToolButton::clicked, this,
            [this] { open(pageOnShow() == Page::Lesson ? Page::Slide : Page::Lesson); });
    auto* holder = new QWidget;
    holder->setFixedHeight(controlHeight);
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    row->addWidget(title_, 1);
    row->addWidget(turn_);
    return holder;
}

QWidget* SidePanel::makeLessonPage() {
    words_ = new QWidget;
    auto* inner = new QVBoxLayout(words_);
    inner->setContentsMargins(20, 8, 12, 0);
    inner->setSpacing(6);
    inner->addWidget(new CaptionView(w_.session));
    inner->addWidget(new QuestionButtons(w_.session));
    inner->addWidget(new AdviceBox(w_));
    inner->addStretch();
    auto* scroller = labelled(new QScrollArea, "Words", {});
    scroller->setWidget(words_);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFocusPolicy(Qt::TabFocus);
    words_->setFixedWidth(fixedWidth - 10); // The lines break alike with a scroll bar and without.
    connect(&w_.session, &Session::aboutToStep, scroller, [scroller] { scroller->verticalScrollBar()->setValue(0); });

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(inset(chapters_, 0, 6, 12, 8));
    column->addWidget(new SelectionPanel(w_));
    column->addWidget(divider(Qt::Horizontal));
    column->addWidget(scroller, 1);
    return page;
}

void SidePanel::open(Page page) {
    page_ = page;
    refresh();
}

SidePanel::Page SidePanel::pageOnShow() const {
    if (!w_.deck.slide().showsDrawing())
        return Page::Slide;
    const bool givesAway = (page_ == Page::CostMap || page_ == Page::Programme) && w_.session.progress().hidesAnswer();
    return w_.session.question() != nullptr || givesAway ? Page::Lesson : page_;
}

void SidePanel::resizeEvent(QResizeEvent* /*event*/) {
    score_->setFixedHeight(height() < 600 ? 80 : 100 + (height() > 860 ? 25 : 0));
    refresh();
}

void SidePanel::refresh() {
    if (std::exchange(wasLecture_, w_.deck.isLecture()) != w_.deck.isLecture())
        page_ = wasLecture_ ? Page::Slide : Page::Lesson;
    const Page page = pageOnShow();
    pages_->setCurrentIndex(static_cast<int>(page));
    w_.actions[ActionId::Tables]->setChecked(page == Page::Tables);
    w_.actions[ActionId::Programme]->setChecked(page == Page::Programme);
    w_.canvas.setNamed(page == Page::Programme);
    w_.actions[ActionId::LargeMap]->setChecked(page == Page::CostMap);
    if (!w_.session.stale()) { // The chapters give way, so that a caption is read without scrolling.
        constexpr int aroundChapters = 8;
        const int needed =
            words_->hasHeightForWidth() ? words_->heightForWidth(words_->width()) : words_->sizeHint().height();
        // Every step but the result counts as having a long caption, so that the panel keeps still from step to step.
        constexpr int longCaption = 280;
        const bool stepping = w_.session.stepIndex() != w_.session.lesson().result;
        wordsNeedRoom_ = std::max(needed, stepping ? longCaption : 0) >
                         pages_->height() - ChapterView::unfoldedHeight - aroundChapters;
    }
    chapters_->setFolded(height() < 660 || wordsNeedRoom_ || !w_.document.selection().shapes.empty() ||
                         w_.session.tellsMore() || w_.deck.slide().view().overlays.legend ||
                         w_.session.progress().activity() != Activity::Watching);
    buttons_->setVisible(height() >= 600 || page == Page::Lesson || page == Page::Slide); // A low table needs the room.
    turn_->setText(page == Page::Lesson ? "Edit slide" : page == Page::Slide ? "Show lesson" : "Close");
    turn_->setVisible(w_.deck.slide().showsDrawing() && (page != Page::Lesson || w_.deck.isLecture()));

    QString own = titleOf(w_.deck.slide()).simplified();
    if (own.isEmpty() && !w_.deck.isLecture())
        own = QFileInfo(w_.window.windowFilePath()).completeBaseName();
    const QString title = page == Page::Tables      ? "Shapes and lines"
                          : page == Page::CostMap   ? "The cost at all thresholds"
                          : page == Page::Programme ? "The LP, written out"
                          : page == Page::Slide     ? placeOfSlide(w_.deck.lecture(), w_.deck.current())
                          : own.isEmpty()           ? "Untitled drawing"
                                                    : own;
    // Notes tend to say what the answer is.
    const QString notes = w_.session.progress().hidesAnswer() ? QString() : w_.document.drawing().info.notes.left(600);
    if (title_->accessibleName() == title && title_->accessibleDescription() == notes)
        return;
    title_->setAccessibleName(title);
    title_->setAccessibleDescription(notes);
    title_->setToolTip(notes.isEmpty() ? QString() : "<qt>" + notes.toHtmlEscaped() + "</qt>");
    title_->update();
}

} // namespace stablab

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
      score_(new ScoreView(w_.session)), solution_(new SolutionRow(w_)) {
    for (const auto& [id, page] : {std::pair(ActionId::Tables, Page::Tables),
                                   {ActionId::LargeMap, Page::CostMap},
                                   {ActionId::Programme, Page::Programme}})
        w_.actions.addSwitch(id, [this, opened = page](bool on) { open(on ? opened : Page::Lesson); });
    connect(&w_.canvas, &Canvas::largeMapRequested, w_.actions[ActionId::LargeMap], &QAction::trigger);
    connect(w_.actions[ActionId::More], &QAction::triggered, this, [this] { open(Page::Lesson); });

    score_->offerSearch(w_.actions[ActionId::Optimum]);
    pages_->addWidget(makeLessonPage());
    pages_->addWidget(pageAround(new TablesPanel(w_.session, w_.actions)));
    pages_->addWidget(pageAround(new CostView(w_.session)));
    pages_->addWidget(pageAround(new ProgrammePanel(w_)));
    pages_->addWidget(pageAround(slideFields));
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(inset(makeTitleRow(), 8, 0, 20, 8));
    column->addLayout(inset(offer, 0, 0, 12, 8));
    column->addWidget(pages_, 1);
    column->addLayout(inset(overScore_ = divider(Qt::Horizontal), 4, 4, 0, 0));
    column->addLayout(inset(solution_, 0, 6));
    column->addLayout(inset(score_, 0, 0));
    column->addLayout(inset(buttons_ = new StepButtons(w_), 8, 12));
    column->addWidget(divider(Qt::Horizontal));
    column->addLayout(inset(thresholds_ = new ThresholdPanel(w_), 4, 16));
    fitParts();
    connect(&w_.session, &Session::changed, this, &SidePanel::refresh);
    connect(&w_.document, &Document::selectionChanged, this, &SidePanel::refresh);
    // The file's name is set together with the window's title.
    connect(&w_.window, &QWidget::windowTitleChanged, this, &SidePanel::refresh, Qt::QueuedConnection);
}

QWidget* SidePanel::makeTitleRow() {
    title_ = new SceneView([this](Scene& scene, const Theme& theme) {
        const TextStyle style{theme.type(typeSize::text), theme.ink, Align::Left, true, TextForm::Verbatim};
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
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    row->addWidget(title_, 1);
    row->addWidget(turn_);
    return holder;
}

QWidget* SidePanel::makeLessonPage() {
    words_ = new QWidget;
    auto* inner = new QVBoxLayout(words_);
    inner->setContentsMargins(20, 12, 8, 0);
    inner->setSpacing(6);
    inner->addWidget(caption_ = new CaptionView(w_.session));
    inner->addWidget(new QuestionButtons(w_.session));
    inner->addWidget(new AdviceBox(w_));
    inner->addStretch();
    auto* scroller = labelled(new QScrollArea, "Words", {});
    scroller->setWidget(words_);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFocusPolicy(Qt::TabFocus);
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
    fitParts();
    refresh();
}

void SidePanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitParts();
}

void SidePanel::fitParts() {
    // The rows are airier in a tall panel, and closer in one that a title bar or a task bar has made lower.
    const int extra = height() - px(720);
    const int spare = std::clamp(extra / px(extra > 0 ? 14 : 6), -5, 5);
    setFixedWidth(px(320));
    words_->setFixedWidth(px(320) - 10); // The lines break alike with a scroll bar and without.
    title_->parentWidget()->setFixedHeight(px(controlHeight));
    scoreHeight_ = px(height() < 600 ? 84 : 134 + 5 * std::min(spare, 2));
    chapters_->setPitch(px(27 + spare));
    const int air = px(std::min(10 + 3 * spare, 22));
    thresholds_->setMinimumHeight(air > 0 ? thresholds_->sizeHint().height() + air : 0);
    solution_->setFixedHeight(px(24));
}

void SidePanel::shareOutRoom(Page page) {
    const Session& session = w_.session;
    const bool low = height() < 600;
    const bool lesson = page == Page::Lesson;
    buttons_->setVisible(!low || lesson || page == Page::Slide); // A low table needs the room.
    title_->parentWidget()->setVisible(!low || !lesson || w_.deck.isLecture());
    if (!session.stale()) {
        const Phase phase = session.step().place.phase;
        const bool proving = phase > Phase::Result && session.attempt() == nullptr;
        const bool choosing = !low && solution_->offersChoice() && (phase == Phase::Lp || phase == Phase::Result);
        score_->setVisible(!lesson || (score_->showsRounding() && !proving));
        solution_->setVisible(page == Page::Programme || choosing || !session.solved()->choice.pins.empty());
        score_->setFixedHeight(scoreHeight_ +
                               (lesson && !low && solution_->isHidden() && !session.tellsMore() ? px(14) : 0));
        // The lines of a caption close up, and then the chapters give way, so that it is read without scrolling. The
        // proofs all have long captions.
        layout()->activate();
        const int room = pages_->height() - chapters_->unfoldedHeight() - (overScore_->isHidden() ? px(7) : -px(2));
        const auto needed = [this] {
            return words_->hasHeightForWidth() ? words_->heightForWidth(words_->width()) : words_->sizeHint().height();
        };
        caption_->setAiry(true);
        caption_->setAiry(needed() <= room);
        wordsNeedRoom_ = std::max(needed(), phase > Phase::Gap ? px(380) : 0) > room;
    }
    chapters_->setFolded(height() < 660 || wordsNeedRoom_ || !w_.document.selection().shapes.empty() ||
                         session.tellsMore() || w_.deck.slide().view().overlays.legend ||
                         session.progress().activity() != Activity::Watching);
    overScore_->setVisible(!score_->isHidden() && (!lesson || chapters_->folded()));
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
    shareOutRoom(page);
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

#include "app/window/lecture/stage.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/drawing/slide_layout.h"
#include "app/figures/export/lecture_slides.h"
#include "app/figures/scene/bitmaps.h"
#include "app/window/analysis/page_view.h"
#include "app/window/controls/announce.h"
#include "app/window/controls/controls.h"
#include "app/window/talk/talk_controls.h"

#include <QApplication>
#include <QLabel>

namespace stablab {

Stage::Stage(Workspace& workspace)
    : QStackedWidget(&workspace.window), w_(workspace), message_(plainLabel()),
      still_(new SceneView([this](Scene& scene, const Theme& theme) {
          if (w_.deck.slide().picture())
              scene.background = w_.canvas.presenting() ? QColor(Qt::black) : theme.grid;
          addStillSlide(scene, scene.frame, w_.deck.slide(), theme);
          if (!w_.deck.slide().picture())
              addPageNumber(scene, scene.frame, pageNumber(w_.deck.slideNumber()), theme);
      })) {
    if (w_.canvas.presenting())
        controls_ = new TalkControls(w_);
    message_->setParent(this);
    message_->setObjectName("Message");
    message_->setMargin(8);
    message_->setAutoFillBackground(true);
    message_->hide();
    connect(&w_.canvas, &Canvas::toastMissed, this, [this](const QString& text) {
        message_->setText(text);
        const int needed = message_->heightForWidth(width());
        message_->setGeometry(0, height() - needed, width(), needed);
        message_->setVisible(!text.isEmpty());
        message_->raise();
        QTimer::singleShot(8000, message_,
                           [this, text] { message_->setHidden(message_->isHidden() || message_->text() == text); });
    });
    still_->setObjectName("Text slide");
    addWidget(&w_.canvas);
    addWidget(still_);
    setFocusPolicy(Qt::ClickFocus);
    connect(&w_.deck, &Deck::slideReplaced, this, [this] {
        visit(nullptr);
        unpackNeighbours();
    });
    connect(&w_.deck, &Deck::changed, this, &Stage::refresh);
    // When a focused widget is hidden or disabled, Qt may move the focus to a text box, which would then swallow the
    // next shortcut.
    connect(qApp, &QApplication::focusChanged, &w_.session, [this](const QWidget* from, const QWidget* to) {
        if (from != nullptr && to != nullptr && from->window() == window() && to->window() == window() &&
            !(from->isVisible() && from->isEnabled()))
            takeFocus();
    });
}

void Stage::addOverWords(QWidget* widget) {
    overWords_ = widget;
    widget->setParent(&w_.canvas);
}

void Stage::setScale(double scale) {
    scale_ = scale;
    if (page_ != nullptr)
        page_->setScale(scale);
}

void Stage::takeFocus() {
    (currentIndex() == 0 ? static_cast<QWidget*>(&w_.canvas) : this)->setFocus();
}

void Stage::visit(const AnalysisPage* page) {
    const bool hadFocus = hasFocus() || isAncestorOf(window()->focusWidget());
    visited_ = page;
    if (page_ != nullptr) {
        removeWidget(page_);
        std::exchange(page_, nullptr)->deleteLater(); // It may be handling the key.
    }
    refresh();
    if (hadFocus)
        takeFocus();
}

void Stage::refresh() {
    const Slide& slide = w_.deck.slide();
    if (const AnalysisPage* page = visiting() ? visited_ : pageOf(slide); page != nullptr && page_ == nullptr) {
        page_ = new PageView(*page, w_.session);
        page_->setScale(scale_);
        connect(page_, &PageView::settingsEdited, this, [this, view = page_] {
            w_.deck.editSlide("Change the Page's Settings",
                              [&](Slide& edited) { edited.as<PageSlide>()->settings = view->settings(); });
        });
        addWidget(page_);
    }
    if (page_ != nullptr && !visiting())
        page_->setSlide(slide);
    setCurrentWidget(page_ != nullptr ? page_ : slide.showsDrawing() ? widget(0) : still_);
    still_->setAccessibleName(slide.picture() ? "Picture slide" : "Text slide");
    const QString words = slide.title + '\n' + slide.text + (slide.picture() ? slide.picture()->text : QString());
    if (w_.canvas.presenting() && currentWidget() == still_ && words != still_->accessibleDescription())
        announce(*still_, words);
    still_->setAccessibleDescription(words);
    still_->update();
}

void Stage::resizeEvent(QResizeEvent* /*event*/) {
    unpackNeighbours();
    const SlideLayout layout(rect(), {});
    if (controls_ != nullptr)
        controls_->placeIn(layout);
    if (overWords_ != nullptr)
        overWords_->setGeometry(
            layout.column.adjusted(-2, 0, rect().right() - layout.column.right() - 8, -layout.theme.px(116)).toRect());
}

void Stage::unpackNeighbours() {
    Scene ahead;
    for (const int index : {w_.deck.current() + 1, w_.deck.current() - 1, w_.deck.current() + 2})
        if (index >= 0 && index < w_.deck.lecture().count() && w_.deck.lecture().slides[index].picture())
            ahead.picture(rect(), *w_.deck.lecture().slides[index].picture());
    if (!ahead.items.empty())
        unpacker_.start([ahead, ratio = devicePixelRatioF()](const LatestJob::Handle& job) {
            for (const SceneItem& item : ahead.items)
                if (!job.stop.due())
                    pixelsOf(std::get<Bitmap>(item), ratio);
        });
}

} // namespace stablab

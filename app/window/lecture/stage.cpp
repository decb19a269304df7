#include "app/window/lecture/stage.h"

#include "app/figures/export/lecture_slides.h"
#include "app/window/analysis/page_view.h"

#include <QScopedValueRollback>

namespace stablab {
namespace {

Document::Snapshot drawingOf(const Slide& slide) {
    static const auto none = std::make_shared<const Drawing>();
    return slide.drawing ? slide.drawing : none;
}

} // namespace

Stage::Stage(const Workspace& workspace, QWidget* drawingPage)
    : w_(workspace), drawingPage_(drawingPage), words_(new SceneView([this](Scene& scene, const Theme& theme) {
          if (slide_)
              addWordSlide(scene, scene.frame, *slide_, theme);
      })) {
    words_->setObjectName("Word slide");
    words_->setAccessibleName("Word slide");
    addWidget(drawingPage);
    addWidget(words_);
    connect(&w_.document, &Document::gaveBack, this, &Stage::showOwnDrawing);
}

void Stage::show(const Slide& slide, const ViewState& view, Document::Lender lender) {
    const QScopedValueRollback guard(changing_, true);
    if (!w_.document.lent())
        ownView_ = w_.view();
    showKindOf(nullptr); // A page must not be seen with the next slide's drawing.
    slide_ = slide;
    w_.document.borrow(drawingOf(slide), std::move(lender));
    w_.showView(view);
    w_.canvas.toast({});
    update(slide);
}

void Stage::update(const Slide& slide) {
    const QScopedValueRollback guard(changing_, true);
    if (std::exchange(slide_, slide)->drawing != slide.drawing)
        w_.document.update(drawingOf(slide));
    w_.session.setCaptions(slide.captions);
    showKindOf(&*slide_);
}

void Stage::setScale(double scale) {
    scale_ = scale;
    if (page_ != nullptr)
        page_->setScale(scale);
}

void Stage::showOwnDrawing() {
    const QScopedValueRollback guard(changing_, true);
    slide_.reset();
    showKindOf(nullptr);
    w_.session.setCaptions({});
    w_.showView(ownView_);
}

void Stage::showKindOf(const Slide* slide) {
    const AnalysisPage* page = slide != nullptr ? findPage(slide->page) : nullptr;
    if (page_ != nullptr && &page_->page() != page) {
        removeWidget(page_);
        std::exchange(page_, nullptr)->deleteLater();
    }
    if (page != nullptr && page_ == nullptr) {
        page_ = new PageView(*page, w_.session);
        page_->setScale(scale_);
        connect(page_, &PageView::settingsEdited, this, [this, view = page_] { emit pageEdited(view->settings()); });
        addWidget(page_);
    }
    if (page_ != nullptr)
        page_->setSlide(*slide);
    setCurrentWidget(page_ != nullptr ? page_ : slide == nullptr || slide->showsDrawing() ? drawingPage_ : words_);
    words_->setAccessibleDescription(slide != nullptr ? slide->title + '\n' + slide->text : QString());
    words_->update();
}

} // namespace stablab

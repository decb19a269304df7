#include "app/window/talk/talk_controls.h"

#include "app/figures/export/lecture_slides.h"
#include "app/figures/scene/typeset.h"
#include "app/window/panels/question_buttons.h"
#include "app/window/panels/threshold_controls.h"

#include <QVBoxLayout>

namespace stablab {

TalkControls::TalkControls(Workspace& workspace)
    : QWidget(&workspace.canvas), w_(workspace),
      sliders_(new ThresholdControls(w_.session, ThresholdBinding::Shows::ThePicture)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->addStretch();
    column->addWidget(new QuestionButtons(w_.session));
    column->addWidget(sliders_);
    setCursor(Qt::ArrowCursor);
    QPalette onPaper = palette();
    onPaper.setColor(QPalette::Window, w_.canvas.theme().paper);
    setPalette(onPaper);
    w_.canvas.setSlideWords([this] { return words(); });
    connect(&w_.session, &Session::changed, this, [this] { sliders_->setVisible(showsSliders()); });
}

void TalkControls::placeIn(const SlideLayout& layout) {
    QRectF place = layout.column.adjusted(0, 0, 0, -layout.theme.px(28));
    place.setTop(place.bottom() - layout.theme.px(130));
    setFont(sceneFont(layout.theme.px(17), false));
    setGeometry(place.toRect());
}

/// Only where the thresholds are the point, since the words need the room.
bool TalkControls::showsSliders() const {
    const Session& session = w_.session;
    const QList phases{Phase::Tau, Phase::Take, Phase::Sort, Phase::Cover, Phase::Result, Phase::Bound};
    return session.answer() && session.answer()->freedom != Freedom::None && !session.progress().hidesAnswer() &&
           (session.attempt() != nullptr || phases.contains(session.step().place.phase));
}

SlideWords TalkControls::words() const {
    const Session& session = w_.session;
    SlideWords words{session.shownStep(), titleOf(w_.deck.slide())};
    const std::vector<Frame> frames = w_.stepper.frames();
    const auto at = std::ranges::find(frames, Frame{session.stepIndex(), session.attempt() != nullptr});
    words.counter = pageNumber(w_.deck.slideNumber(), at - frames.begin() + 1,
                               at != frames.end() && !session.stale() ? std::ssize(frames) : 1);
    words.reserved = session.question() != nullptr ? 134 : showsSliders() ? 84 : 0;
    return words;
}

} // namespace stablab

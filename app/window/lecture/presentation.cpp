#include "app/window/lecture/presentation.h"

#include "app/teaching/slide_lesson.h"

namespace stablab {

Presentation::Presentation(const Workspace& workspace, Stage& stage, Lecture lecture)
    : w_(workspace), stage_(stage), lecture_(std::move(lecture)) {
    connect(
        &w_.session, &Session::changed, this,
        [this] {
            for (int direction = pending_ > 0 ? 1 : -1; pending_ != 0 && !w_.session.stale() && !stage_.changing();) {
                pending_ -= direction;
                advance(direction);
            }
        },
        Qt::QueuedConnection);
}

void Presentation::show(int index, const std::optional<ViewState>& view) {
    if (index < 0 || index >= lecture_.count())
        return;
    w_.player.setPlaying(false);
    w_.player.setSweeping(false);
    if (index_ >= 0 && lecture_.slides[index_].drawing)
        left_[index_] = {w_.document.snapshot(), w_.view()};
    index_ = index;
    Slide slide = lecture_.slides[index];
    if (const auto earlier = left_.extract(index)) {
        slide.drawing = earlier.mapped().first;
        slide.view = earlier.mapped().second;
    }
    slide.view.trying = slide.show == Slide::Show::Try;
    slide.view.step = slide.show == Slide::Show::Steps ? LessonPlace{slide.brief ? Phase::Lp : Phase::Shapes}
                                                       : lecture_.slides[index].view.step;
    stage_.show(slide, view.value_or(slide.view));
    emit slideShown();
}

bool Presentation::stepsThrough() const {
    const Slide& slide = lecture_.slides[index_];
    return slide.showsDrawing() && slide.show != Slide::Show::View && w_.session.failure().isEmpty();
}

bool Presentation::atSlideEnd() const {
    const Session& session = w_.session;
    if (session.attempt() != nullptr)
        return session.comparing() && lecture_.slides[index_].show != Slide::Show::Steps;
    if (lecture_.slides[index_].show == Slide::Show::Try && session.stepIndex() == session.lesson().result)
        return true;
    return !stepsThrough() ||
           (session.question() == nullptr &&
            session.stepIndex() >= stepsShown(session.lesson(), lecture_.slides[index_].brief).second);
}

void Presentation::advance(int direction) {
    Session& session = w_.session;
    w_.player.setPlaying(false);
    if (session.stale() && stepsThrough()) {
        pending_ += direction;
    } else if (direction > 0 && atSlideEnd()) {
        show(index_ + 1);
    } else if (session.attempt() != nullptr && direction > 0 && w_.document.drawing().info.attempt.size() == 0) {
        session.setTrying(false); // There is nothing to compare.
        if (lecture_.slides[index_].show == Slide::Show::Try)
            session.goToStep(session.lesson().result);
    } else if (session.attempt() != nullptr && session.comparing() != (direction > 0)) {
        session.setComparing(direction > 0);
    } else if (session.attempt() != nullptr && direction > 0) {
        session.setTrying(false);
    } else if (session.attempt() == nullptr && direction < 0 && lecture_.slides[index_].show == Slide::Show::Try) {
        session.setTrying(true);
    } else if (session.attempt() == nullptr && stepsThrough() &&
               (direction > 0 ||
                session.stepIndex() > stepsShown(session.lesson(), lecture_.slides[index_].brief).first)) {
        session.goToStep(session.stepIndex() + direction);
    } else if (index_ > 0) {
        show(index_ - 1);
        if (ViewState view = w_.view(); lecture_.slides[index_].show == Slide::Show::Steps) {
            view.step = {lecture_.slides[index_].brief ? Phase::Result : Phase::Guarantee};
            w_.showView(view);
        }
    }
}

void Presentation::resetSlide() {
    ViewState view = lecture_.slides[index_].view;
    view.step = w_.session.viewState().step;
    view.trying = w_.session.viewState().trying;
    stage_.show(lecture_.slides[index_], view);
}

std::map<int, Document::Snapshot> Presentation::liveEdits() const {
    std::map<int, Document::Snapshot> edits;
    for (const auto& [index, state] : left_)
        edits[index] = state.first;
    edits[index_] = w_.document.snapshot();
    std::erase_if(edits, [&](const auto& edit) {
        return !lecture_.slides[edit.first].drawing || *edit.second == *lecture_.slides[edit.first].drawing;
    });
    return edits;
}

} // namespace stablab

#include "app/model/solving/stepper.h"

namespace stablab {

Stepper::Stepper(Session& session) : deck_(session.deck()), session_(session) {
    connect(&deck_, &Deck::slideReplaced, this, [this] { waitingPresses_ = 0; });
    const auto catchUp = [this] {
        const int presses = mustWait() ? 0 : std::exchange(waitingPresses_, 0);
        for (int press = 0; press < std::abs(presses); ++press)
            advance(presses > 0 ? 1 : -1);
    };
    connect(&session, &Session::answerChanged, this, catchUp, Qt::QueuedConnection);
}

bool Stepper::mustWait() const {
    return deck_.slide().showsDrawing() && deck_.slide().script().show != Script::Show::View && session_.stale() &&
           session_.failure().isEmpty();
}

std::vector<Frame> Stepper::frames() const {
    const Lesson& lesson = session_.lesson();
    std::vector<Frame> all = framesOf(deck_.slide(), lesson);
    if (!deck_.isLecture())
        std::erase_if(all, [&](Frame frame) { return lesson.steps[frame.step].background; });
    return all;
}

std::optional<Frame> Stepper::frameAhead(int direction) const {
    const Slide& slide = deck_.slide();
    if (!slide.showsDrawing() || session_.stale())
        return std::nullopt;
    const Frame here{session_.stepIndex(), session_.attempt() != nullptr};
    if (direction > 0 && (session_.question() != nullptr || (here.asks && slide.script().show != Script::Show::Try)))
        return Frame{here.step}; // What the question or Try It was hiding.
    if (direction > 0 && session_.progress().activity() == Activity::Comparing) // The comparison has shown the result.
        return std::nullopt;
    return frameBeside(frames(), here, direction);
}

bool Stepper::atEnd() const {
    return deck_.current() + 1 == deck_.lecture().count() && !mustWait() && !frameAhead(1);
}

void Stepper::advance(int direction) {
    const Attempt* attempt = session_.attempt();
    if (mustWait()) {
        waitingPresses_ += direction;
    } else if (attempt != nullptr && (direction > 0 ? session_.progress().activity() != Activity::Comparing &&
                                                          session_.document().drawing().info.attempt.size() > 0
                                                    : session_.progress().activity() == Activity::Comparing)) {
        session_.setComparing(direction > 0);
    } else if (direction > 0 && session_.question() != nullptr) {
        session_.goToStep(session_.stepIndex() + 1); // This shows the answer.
    } else if (const std::optional<Frame> frame = frameAhead(direction)) {
        if (frame->asks != (attempt != nullptr))
            session_.setTrying(frame->asks);
        session_.goOnTo(frame->step, direction > 0);
    } else {
        arriveAt(deck_.current() + direction, direction);
    }
}

void Stepper::arriveAt(int slide, int direction) {
    if (slide < 0 || slide >= deck_.lecture().count())
        return;
    deck_.goTo(slide);
    session_.arriveAt(viewOnArrival(deck_.content().slideForLecture(slide), direction));
}

void Stepper::rewind() {
    const std::vector<Frame> all = frames();
    session_.goToStep(std::ranges::find(all, false, &Frame::asks)->step);
}

} // namespace stablab

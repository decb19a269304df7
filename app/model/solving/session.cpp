#include "app/model/solving/session.h"

#include "app/files/lecture.h"

namespace stablab {

Session::Session(Document& document, LiveSolver::LpFunction solve)
    : document_(document), solver_(document, std::move(solve)), optimum_(solver_), previous_(document.shown()) {
    connect(&solver_, &LiveSolver::changed, this, [this] {
        if (choice_.solved() != solver_.result()) {
            choice_.setSolved(solver_.result());
            retell();
        }
        if (trial_)
            trial_->follow(*document_.shown());
        emit changed();
    });
    connect(&document, &Document::drawingChanged, this, &Session::followOwnLines);
    connect(&optimum_, &OptimumTracker::changed, this, [this] {
        if (choice_.solved() == solver_.result() &&
            !solver_.stale()) // Otherwise the solver's own signal is still to come.
            emit changed();
    });
}

Picture Session::picture() const {
    Picture picture{.drawing = document_.shown().get(),
                    .stale = stale(),
                    .attempt = attempt(),
                    .reveal = step().reveal,
                    .overlays = overlays_};
    picture.reveal.knobs = knobs();
    if (trial_ && !comparing()) {
        picture.reveal = Reveal::nothing();
        picture.overlays.candidates = true;
        return picture;
    }
    picture.solved = solved();
    picture.rounding = rounding();
    picture.optimum = optimum_.proven() ? &optimum_.optimum()->lines : nullptr;
    if (trial_) {
        picture.reveal = {};
    } else if (welcome_ == Welcome::Drawing) {
        picture.reveal = {.candidates = false, .values = false, .rules = false, .sorted = false, .plain = true};
    } else if (question() != nullptr) {
        picture.quiz = &quiz_;
        picture.reveal = question()->reveal;
        picture.overlays.candidates = picture.overlays.values = picture.overlays.taken = true;
        picture.optimum = nullptr;
        if (!quiz_.picked().empty() && question()->choices[quiz_.picked().back()].named)
            picture.reveal.focusShape = question()->choices[quiz_.picked().back()].named;
    }
    if (document_.shown() != document_.snapshot()) // What is being dragged must be seen.
        picture.reveal.chart = Chart::None;
    return picture;
}

Step Session::shownStep() const {
    if (stale())
        return {.title = failure().isEmpty() ? "Solving…" : "Not solved"};
    if (trial_) {
        Step shown = trial_->step(*solved(), *rounding(), optimum_.optimum());
        if (const QString own = captions_.texts.value(captionKey({Phase::Shapes})); !comparing() && !own.isEmpty()) {
            shown.caption = own;
            shown.ownCaption = true;
        }
        return shown;
    }
    Step shown = question() != nullptr ? Step{.title = "Predict", .caption = question()->prompt}
                 : tellsMore_          ? step().inFull()
                                       : step();
    shown.remark = quiz_.feedback();
    if (question() != nullptr && !quiz_.lastWasRight())
        shown.remarkTone = Step::Tone::Warning;
    if (stepIndex() == cursor_.last() && question() == nullptr) {
        shown.remark = (shown.remark + ' ' + quiz_.score()).trimmed();
        shown.remarkTone = Step::Tone::Plain;
    }
    return shown;
}

Score Session::score() const {
    return {solved()->lp, *rounding(), optimum_.proven() ? optimum_.optimum() : nullptr};
}

void Session::followChoice(const RoundingChoices& before) {
    welcome_ = Welcome::Over;
    emit thresholdsTouched();
    if (choice_.choices() != before) {
        retell();
        emit chosen();
    }
    emit changed();
}

void Session::goOnTo(int index, bool asNext) {
    index = std::clamp(index, 0, cursor_.last());
    const int direction = index - stepIndex();
    if (direction == 0)
        return;
    emit aboutToStep(direction);
    welcome_ = Welcome::Over;
    if (direction == 1 && question() != nullptr) { // Going on from a question shows its answer.
        quiz_.skip();
    } else {
        if (index == 0)
            quiz_ = {};
        cursor_.goTo(index);
        turned_.clear();
        quiz_.ask(index, std::nullopt);
        if (asNext)
            askQuestion();
    }
    emit moved();
    emit changed();
}

void Session::stepThreshold(Axis axis, int direction) {
    const std::vector<Knob> shown = hidesAnswer() ? std::vector<Knob>() : knobs();
    if (shown.empty())
        return choose(&ThresholdChoice::stepThreshold, axis, direction);
    const int index = axis == Axis::Y && shown.size() > 1 ? 1 : 0;
    turnKnob(index, shown[index].value + direction * shown[index].step);
}

std::vector<Knob> Session::knobs() const {
    std::vector<Knob> all = step().reveal.knobs;
    for (const auto& [index, value] : turned_)
        if (index < std::ssize(all))
            all[index].value = all[index].allowed(value);
    return all;
}

void Session::turnKnob(int index, double value) {
    turned_[index] = value;
    emit changed();
}

void Session::setTellsMore(bool more) {
    tellsMore_ = more;
    emit changed();
}

void Session::setCaptions(const Captions& captions) {
    if (std::exchange(captions_, captions) == captions)
        return;
    retell();
    emit changed();
}

std::optional<OutcomeMarks> Session::outcome() const {
    return !stale() && !solver_.working() ? std::optional<OutcomeMarks>({*solved(), *rounding()}) : std::nullopt;
}

void Session::askQuestion() {
    if (predicting_ && rounding() != nullptr)
        quiz_.ask(stepIndex(), questionFor(*solved(), *rounding(), lesson(), stepIndex()));
}

void Session::setPredicting(bool predicting) {
    predicting_ = predicting;
    quiz_ = {};
    if (predicting && (stepIndex() == lesson().result || stepIndex() == cursor_.last())) // There all is given away.
        goToStep(lesson().indexOf({Phase::Tau}));
    emit changed();
}

void Session::pick(int choice) {
    quiz_.pick(choice);
    if (question() == nullptr)
        emit aboutToStep(1);
    emit changed();
}

void Session::moveQuizCursor(int direction) {
    quiz_.moveCursor(direction);
    emit changed();
}

void Session::setWelcome(Welcome welcome) {
    welcome_ = welcome;
    emit changed();
}

void Session::askForHint() {
    if (!trial_ || stale())
        return;
    trial_->askForHint(*solved(), *rounding(), optimum_.optimum());
    emit changed();
}

void Session::setOverlays(const Overlays& overlays) {
    overlays_ = overlays;
    emit chosen();
    emit changed();
}

void Session::setTrying(bool trying) {
    trial_.reset();
    if (trying) {
        trial_.emplace(*document_.shown());
        welcome_ = Welcome::Over;
    }
    emit moved();
    emit changed();
}

void Session::toggleOwnLine(Axis axis, const Rational& at) {
    Drawing drawing = withOwnLineToggled(document_.drawing(), axis, at);
    const bool adds = drawing.info.attempt.size() > document_.drawing().info.attempt.size();
    document_.apply(adds ? "Place Your Line" : "Take Back Your Line", {std::move(drawing), {}});
}

void Session::clearOwnLines() {
    Drawing drawing = document_.drawing();
    drawing.info.attempt.lines = {};
    document_.apply("Start Over", {std::move(drawing), {}});
    setComparing(false);
}

/// An undo that changes only the student's lines opens Try It, or it would seem to do nothing.
void Session::followOwnLines() {
    const Document::Snapshot before = std::exchange(previous_, document_.shown());
    if (before->info.attempt == previous_->info.attempt)
        return;
    if (trial_) {
        trial_->follow(*previous_);
    } else if (before->shapes == previous_->shapes && before->lines == previous_->lines) {
        trial_.emplace(*previous_);
    }
    emit changed();
}

void Session::setComparing(bool comparing) {
    if (trial_)
        trial_->setComparing(comparing);
    emit changed();
}

ViewState Session::viewState() const {
    return {choice_.choices(), cursor_.place(), trial_.has_value(), overlays_, std::nullopt, unknownViewKeys_};
}

void Session::restore(const ViewState& view) {
    choice_.restore(view);
    cursor_.setPlace(view.step);
    turned_.clear();
    overlays_ = view.overlays;
    unknownViewKeys_ = view.unknown;
    welcome_ = Welcome::Over;
    quiz_ = {};
    retell();
    trial_ = view.trying ? std::optional<Trial>(*document_.shown()) : std::nullopt;
    emit thresholdsTouched();
    emit changed();
}

void Session::retell() {
    const bool asking = std::exchange(quiz_, {}).question() != nullptr; // Another rounding has other answers.
    cursor_.tell(solved(), rounding(), captions_);
    if (asking)
        askQuestion();
}

} // namespace stablab

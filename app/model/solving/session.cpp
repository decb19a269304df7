#include "app/model/solving/session.h"

#include "app/teaching/question.h"

namespace stablab {

Session::Session(Document& document, LiveSolver::LpFunction solve)
    : document_(document), solver_(std::move(solve)), optimum_(solver_), previous_(document.shown()) {
    connect(this, &Session::answerChanged, this, &Session::changed);
    connect(this, &Session::progressChanged, this, &Session::changed);
    connect(&solver_, &LiveSolver::changed, this, &Session::resolveAgain);
    connect(&optimum_, &OptimumTracker::changed, this, &Session::resolveAgain);
    connect(&costs_, &CostMapper::ready, this, &Session::resolveAgain);
    connect(&deck(), &Deck::changed, this, [this] {
        dropOutdatedReference();
        solver_.solve(document_.shown(), deck().slide().view().solution);
        resolveAgain();
    });
    connect(&document, &Document::wasReset, this, [this] {
        firstAnswer_.reset();
        previous_ = document_.shown();
        progress_ = {};
        solver_.solve(document_.shown(), deck().slide().view().solution, true);
        resolveAgain();
        arriveAt(deck().view());
    });
    connect(&document, &Document::drawingChanged, this, [this] {
        dropOutdatedReference();
        solver_.solve(document_.shown(), deck().slide().view().solution);
        followOwnLines();
    });
    solver_.solve(document.shown(), deck().slide().view().solution);
}

void Session::resolveAgain() {
    bindCaptionsToFirstAnswer();
    const Slide& slide = deck().slide();
    const RoundingChoices& choices = slide.view();
    const Captions captions(slide);
    optimum_.setDrawn(slide.view().overlays.optimum);
    const auto optimum = solver_.stale() && answer_ ? answer_->optimum : optimum_.optimum();
    const bool sameLesson =
        answer_ && answer_->solved == solver_.result() && answer_->choices == choices && answer_->captions == captions;
    const auto costs = solver_.result() ? costs_.mapFor(choices, solver_.result()) : nullptr;
    if (!sameLesson || answer_->optimum != optimum || answer_->costs != costs) {
        answer_.reset();
        failure_.clear();
        try {
            if (solver_.result())
                answer_ =
                    std::make_shared<const Resolved>(resolve(choices, captions, solver_.result(), optimum, costs));
        } catch (const SolverError& error) {
            failure_ = error.what();
        }
    }
    if (!sameLesson && std::exchange(progress_.quiz, {}).question() != nullptr) // Another rounding has other answers.
        askQuestion();
    if (!firstAnswer_ && !stale() && !solver_.working())
        firstAnswer_ = answer_;
    emit answerChanged();
}

/// Binds only once the drawing or the choices change, so that viewing a slide does not modify its file.
void Session::bindCaptionsToFirstAnswer() {
    const Slide& slide = deck().slide();
    if (!firstAnswer_ || (!solver_.stale() && solver_.result() == firstAnswer_->solved &&
                          firstAnswer_->choices == static_cast<const RoundingChoices&>(slide.view())))
        return;
    Captions captions(slide);
    captions.bindTo(firstAnswer_->marks());
    deck().markCaptions(captions.marks);
}

const Lesson& Session::lesson() const {
    static const Lesson waiting{{Step{.title = "Solving…", .reveal = Reveal::nothing()}}};
    return answer_ ? answer_->lesson : waiting;
}

Picture Session::picture() const {
    Picture picture = pictureOf(*document_.shown(), answer_.get(), deck().slide().view().overlays, &progress_);
    picture.stale = stale();
    if (document_.shown() != document_.snapshot()) // What is being dragged must be seen.
        picture.reveal.chart = Chart::None;
    return picture;
}

Step Session::shownStep() const {
    if (stale())
        return {.title = failure().isEmpty() ? "Solving…" : "Not solved"};
    return progress_.words(*answer_, tellsMore_);
}

void Session::stepThreshold(Axis axis, int direction) {
    const std::vector<Knob> knobs = progress_.hidesAnswer() ? std::vector<Knob>() : progress_.knobsIn(lesson());
    if (knobs.empty())
        return choose(withNextOutcome, axis, direction);
    const int index = axis == Axis::Y && knobs.size() > 1 ? 1 : 0;
    turnKnob(index, knobs[index].value + direction * knobs[index].step);
}

void Session::goOnTo(int index, bool asNext) {
    index = std::clamp(index, 0, static_cast<int>(lesson().steps.size()) - 1);
    if (index == stepIndex())
        return;
    emit aboutToStep();
    if (index == stepIndex() + 1 && question() != nullptr) { // Going on from a question shows its answer.
        progress_.quiz.skip();
    } else {
        if (index == 0)
            progress_.quiz = {};
        progress_.place = lesson().steps[index].place;
        progress_.turnedKnobs.clear();
        progress_.quiz.ask(index, std::nullopt);
        if (asNext)
            askQuestion();
    }
    emit progressChanged();
}

void Session::arriveAt(const ViewState& view) {
    progress_ = {view.step};
    setTrying(view.trying);
}

void Session::turnKnob(int index, double value) {
    progress_.turnedKnobs[index] = value;
    emit progressChanged();
}

void Session::setTellsMore(bool more) {
    tellsMore_ = more;
    emit progressChanged();
}

void Session::askQuestion() {
    if (predicting_ && answer_)
        progress_.quiz.ask(stepIndex(), questionFor(*answer_->solved, answer_->rounding, lesson(), stepIndex()));
}

void Session::setPredicting(bool predicting) {
    predicting_ = predicting;
    progress_.quiz = {};
    // The result and the last step show every answer, so go back to the step before the first question.
    if (predicting && (stepIndex() == lesson().result || &step() == &lesson().steps.back()))
        goToStep(lesson().indexOf({Phase::Tau}));
    emit progressChanged();
}

void Session::pick(int choice) {
    progress_.quiz.pick(choice);
    if (question() == nullptr)
        emit aboutToStep();
    emit progressChanged();
}

void Session::moveQuizCursor(int direction) {
    progress_.quiz.moveCursor(direction);
    emit progressChanged();
}

void Session::setTrying(bool trying) {
    progress_.trial = trying ? std::optional<Trial>(*document_.shown()) : std::nullopt;
    emit progressChanged();
}

void Session::setComparing(bool comparing) {
    if (progress_.trial)
        progress_.trial->setComparing(comparing);
    else
        progress_.reference = comparing && !stale() ? answer_ : nullptr;
    emit progressChanged();
}

void Session::askForHint() {
    if (!progress_.trial || stale())
        return;
    progress_.trial->askForHint(*answer_->solved, answer_->rounding, answer_->optimum.get());
    emit progressChanged();
}

void Session::dropOutdatedReference() {
    if (!progress_.reference || sameProblem(*previous_, *document_.shown()))
        return;
    progress_.reference.reset();
    emit progressChanged();
}

/// An undo that changes only the student's lines opens Try It, or it would seem to do nothing.
void Session::followOwnLines() {
    const Document::Snapshot before = std::exchange(previous_, document_.shown());
    const bool sameTask = before->shapes == previous_->shapes && before->lines == previous_->lines;
    if (sameTask && before->info.attempt == previous_->info.attempt)
        return;
    if (progress_.trial)
        progress_.trial->follow(*previous_);
    else if (sameTask)
        progress_.trial.emplace(*previous_);
    if (progress_.trial)
        emit progressChanged();
}

} // namespace stablab

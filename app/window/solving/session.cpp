#include "app/window/solving/session.h"

#include "app/teaching/attempt_wording.h"
#include "app/teaching/lesson.h"
#include "app/teaching/slide_lesson.h"

#include <QRandomGenerator>

#include <cmath>

namespace stablab {
namespace {} // namespace

Session::Session(Document& document, LiveSolver::LpFunction solve)
    : document_(document), solver_(document, std::move(solve)), optimum_(solver_),
      random_(QRandomGenerator::global()->generate64()), previous_(document.shown()) {
    connect(&solver_, &LiveSolver::changed, this, [this] {
        if (solved_ != solver_.result()) {
            solved_ = solver_.result();
            cellsKey_ = {};
            round();
        }
        checkAttempt();
        emit changed();
    });
    connect(&document, &Document::drawingChanged, this, &Session::followOwnLines);
    connect(&optimum_, &OptimumTracker::changed, this, [this] {
        if (solved_ == solver_.result() && !solver_.stale()) // Otherwise the solver's own signal is still to come.
            emit changed();
    });
    round();
}

Picture Session::picture() const {
    Picture picture{.drawing = document_.shown().get(),
                    .stale = stale(),
                    .attempt = attempt(),
                    .reveal = step().reveal,
                    .overlays = view_.overlays};
    if (attempt_ && !comparing_) {
        picture.reveal = Reveal::nothing();
        picture.overlays.candidates = true;
        return picture;
    }
    picture.solved = solved();
    picture.rounding = rounding_ ? &*rounding_ : nullptr;
    picture.optimum = optimum_.proven() ? &optimum_.optimum()->lines : nullptr;
    if (attempt_) {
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
        picture.reveal.chart = false;
    return picture;
}

Step Session::shownStep() const {
    if (stale())
        return {.title = failure().isEmpty() ? "Solving…" : "Not solved"};
    if (attempt_ && comparing_)
        return comparisonStep(*solved_, *attempt_, *rounding_, optimum_.optimum());
    Step shown = attempt_                ? attemptStep(*solved_, *attempt_)
                 : question() != nullptr ? Step{.title = "Predict", .caption = question()->prompt}
                                         : step();
    if (const QString own = captions_.value(captionKey({Phase::Shapes})); attempt_ && !own.isEmpty()) {
        shown.caption = own;
        shown.ownCaption = true;
    }
    shown.remark = attempt_ ? hint_ : quiz_.feedback();
    if (question() != nullptr && !quiz_.lastWasRight())
        shown.remarkTone = Step::Tone::Warning;
    if (!attempt_ && stepIndex() + 1 == std::ssize(lesson_.steps)) {
        shown.remark = quiz_.score();
        shown.remarkTone = Step::Tone::Plain;
    }
    return shown;
}

Score Session::score() const {
    return {solved()->lp, *rounding_, optimum_.proven() ? optimum_.optimum() : nullptr};
}

void Session::chooseMethod(const Method* method) {
    view_.method = method != nullptr ? QString::fromStdString(std::string(method->name())) : QString();
    view_.tau = {};
    view_.linked.reset();
    choicesChanged();
}

void Session::setThreshold(Axis axis, double tau) {
    if (!rounding_ || !uses(freedom(), axis))
        return;
    const Thresholds both =
        linked() ? linkedThresholds(method(), axis, tau) : Thresholds::oriented(axis, tau, rounding_->tau[other(axis)]);
    setThresholds(both);
}

void Session::setThresholds(Thresholds tau, ThresholdOrigin origin) {
    if (linked() && !obeysLink(method(), tau))
        view_.linked = false;
    view_.tau = {tau.x, tau.y};
    origin_ = origin;
    choicesChanged();
}

void Session::stepThreshold(Axis axis, int direction) {
    if (!rounding_)
        return;
    const Cells& cells = cells_[axis];
    const int cell = cells.cellOf(rounding_->tau[axis]) + direction;
    if (cell >= 0 && cell < cells.count())
        setThreshold(axis, cells.inside(cell));
}

void Session::followBest() {
    view_.tau = {};
    view_.linked.reset();
    choicesChanged();
}

void Session::drawRandom() {
    if (freedom() == Freedom::None)
        return;
    setThresholds(drawnThresholds(view_, method(), solved()->incidence().kind, random_.uniform()),
                  ThresholdOrigin::Random);
}

void Session::setLinked(bool linked) {
    view_.linked = linked;
    if (linked && canLink() && !obeysLink(method(), rounding_->tau))
        setThreshold(Axis::X, rounding_->tau.x);
    else
        choicesChanged();
}

void Session::setPrune(bool prune) {
    view_.prune = prune;
    refresh();
}

void Session::setBetterDraws(bool better) {
    view_.betterDraws = better;
    emit changed();
}

void Session::goToStep(int index) {
    index = std::clamp(index, 0, static_cast<int>(lesson_.steps.size()) - 1);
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
        view_.step = lesson_.steps[index].place;
        quiz_.ask(index, std::nullopt);
        if (direction == 1)
            askQuestion();
    }
    emit changed();
}

void Session::setCaptions(const QMap<QString, QString>& captions) {
    if (std::exchange(captions_, captions) != captions)
        refresh();
}

void Session::askQuestion() {
    if (predicting_ && rounding_)
        quiz_.ask(stepIndex(), questionFor(*solved_, *rounding_, lesson_, stepIndex()));
}

void Session::setPredicting(bool predicting) {
    predicting_ = predicting;
    quiz_ = {};
    if (predicting && stepIndex() >= lesson_.result) // From here nothing would be left to predict.
        goToStep(lesson_.indexOf({Phase::Tau}));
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
    if (!attempt_ || stale())
        return;
    const Optimum* known = optimum_.optimum();
    hint_ = hintFor(*solved_, *attempt_,
                    known != nullptr ? *known : optimumFromRounding(solved_->relaxation(), *rounding_), ++hints_);
    emit changed();
}

void Session::setOverlays(const Overlays& overlays) {
    view_.overlays = overlays;
    emit changed();
}

void Session::setTrying(bool trying) {
    view_.trying = trying;
    hints_ = 0;
    if (trying)
        welcome_ = Welcome::Over;
    comparing_ = false;
    checkAttempt();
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
    view_.trying = view_.trying || (before->shapes == previous_->shapes && before->lines == previous_->lines);
    checkAttempt();
    emit changed();
}

void Session::setComparing(bool comparing) {
    comparing_ = comparing && attempt_;
    emit changed();
}

void Session::restore(const ViewState& view) {
    view_ = view;
    welcome_ = Welcome::Over;
    quiz_ = {};
    view_.region.reset();
    origin_ = ThresholdOrigin::Given;
    if (!view.linked && view.tau.x && view.tau.y && std::abs(*view.tau.x + *view.tau.y - 1) > tie)
        view_.linked = false;
    comparing_ = false;
    checkAttempt();
    choicesChanged();
}

void Session::choicesChanged() {
    welcome_ = Welcome::Over;
    emit thresholdsTouched();
    refresh();
}

void Session::refresh() {
    round();
    emit changed();
}

void Session::round() {
    rounding_.reset();
    failure_.clear();
    const bool asking = std::exchange(quiz_, {}).question() != nullptr; // Another rounding has other answers.
    lesson_ = {{Step{.title = "Solving…", .reveal = Reveal::nothing()}}};
    if (!solved_)
        return;
    const SolvedLp& solved = *solved_;
    const Method& method = methodOf(view_, solved.incidence());
    PerAxis<std::optional<double>> tau = view_.tau;
    // An edit can change the kind and with it the method, whose link the sliders must then obey.
    if (view_.linked.value_or(method.freedom(solved.incidence().kind) == Freedom::Complementary) &&
        method.partner(0.5) && tau.x && tau.y && !obeysLink(method, {*tau.x, *tau.y}))
        tau.y = linkedThresholds(method, Axis::X, *tau.x).y;
    try {
        rounding_ = roundingFor(solved, method, tau, view_.prune);
    } catch (const SolverError& error) {
        failure_ = error.what();
        return;
    }
    if (rounding_->origin == ThresholdOrigin::Given && tau == view_.tau)
        rounding_->origin = origin_;
    lesson_ = buildLesson(solved, *rounding_);
    applyCaptions(lesson_, captions_);
    if (asking)
        askQuestion();
    if (const std::pair key(&method, linked()); std::exchange(cellsKey_, key) != key)
        for (const Axis axis : axes)
            cells_[axis] = (linked() ? linkedCellsOf : cellsOf)(method, solved.relaxation(), axis);
}

void Session::checkAttempt() {
    hint_.clear();
    attempt_.reset();
    if (view_.trying)
        attempt_.emplace(*document_.shown(), document_.shown()->info.attempt.lines);
}

} // namespace stablab

#include "app/teaching/threshold_choice.h"

#include "app/teaching/slide_lesson.h"

#include <cmath>

namespace stablab {

void ThresholdChoice::setSolved(std::shared_ptr<const SolvedLp> solved) {
    solved_ = std::move(solved);
    cellsKey_ = {};
    round();
}

void ThresholdChoice::restore(const RoundingChoices& choices) {
    choices_ = choices;
    origin_ = ThresholdOrigin::Given;
    if (!choices.linked && choices.tau.x && choices.tau.y && std::abs(*choices.tau.x + *choices.tau.y - 1) > tie)
        choices_.linked = false;
    round();
}

void ThresholdChoice::chooseMethod(const Method* method) {
    choices_.method = method != nullptr ? QString::fromStdString(std::string(method->name())) : QString();
    followBest();
}

void ThresholdChoice::setThreshold(Axis axis, double tau) {
    if (!rounding_ || !uses(freedom(), axis))
        return;
    setThresholds(linked() ? linkedThresholds(method(), axis, tau)
                           : Thresholds::oriented(axis, tau, rounding_->tau[other(axis)]));
}

void ThresholdChoice::setThresholds(Thresholds tau, ThresholdOrigin origin) {
    if (linked() && !obeysLink(method(), tau))
        choices_.linked = false;
    choices_.tau = {tau.x, tau.y};
    origin_ = origin;
    round();
}

void ThresholdChoice::stepThreshold(Axis axis, int direction) {
    if (!rounding_)
        return;
    const Cells& cells = cells_[axis];
    const int cell = cells.cellOf(rounding_->tau[axis]) + direction;
    if (cell >= 0 && cell < cells.count())
        setThreshold(axis, cells.inside(cell));
}

void ThresholdChoice::followBest() {
    choices_.tau = {};
    choices_.linked.reset();
    round();
}

void ThresholdChoice::draw(double uniform) {
    if (freedom() != Freedom::None)
        setThresholds(drawnThresholds(choices_, method(), solved_->incidence().kind, uniform), ThresholdOrigin::Random);
}

void ThresholdChoice::setLinked(bool linked) {
    choices_.linked = linked;
    if (linked && canLink() && !obeysLink(method(), rounding_->tau))
        setThreshold(Axis::X, rounding_->tau.x);
    else
        round();
}

void ThresholdChoice::setPrune(bool prune) {
    choices_.prune = prune;
    round();
}

void ThresholdChoice::round() {
    rounding_.reset();
    failure_.clear();
    if (!solved_)
        return;
    const SolvedLp& solved = *solved_;
    const Method& method = methodOf(choices_, solved.incidence());
    PerAxis<std::optional<double>> tau = choices_.tau;
    // An edit can change the kind and with it the method, whose link the sliders must then obey.
    if (choices_.linked.value_or(method.freedom(solved.incidence().kind) == Freedom::Complementary) &&
        method.partner(0.5) && tau.x && tau.y && !obeysLink(method, {*tau.x, *tau.y}))
        tau.y = linkedThresholds(method, Axis::X, *tau.x).y;
    try {
        rounding_ = roundingFor(solved, method, tau, choices_.prune);
    } catch (const SolverError& error) {
        failure_ = error.what();
        return;
    }
    if (rounding_->origin == ThresholdOrigin::Given && tau == choices_.tau)
        rounding_->origin = origin_;
    if (const std::pair key(&method, linked()); std::exchange(cellsKey_, key) != key)
        for (const Axis axis : axes)
            cells_[axis] = (linked() ? linkedCellsOf : cellsOf)(method, solved.relaxation(), axis);
}

} // namespace stablab

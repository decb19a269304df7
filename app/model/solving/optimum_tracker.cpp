#include "app/model/solving/optimum_tracker.h"

namespace stablab {
namespace {

constexpr int mostShapesUnasked = 150;
constexpr double secondsUnasked = 10;
/// Pruning more would hold up the window.
constexpr int mostShapesPruned = 20'000;

Optimum bestRounding(const SolvedLp& result) {
    const Method& method = defaultMethod(result.incidence());
    const Relaxation relaxation = result.relaxation();
    return optimumFromRounding(relaxation, roundWith(method, relaxation, result.best.at(&method).tau));
}

} // namespace

OptimumTracker::OptimumTracker(const LiveSolver& solver) : solver_(solver) {
    pause_.setSingleShot(true);
    pause_.setInterval(120); // A drag does not start a process for every step.
    connect(&pause_, &QTimer::timeout, this, [this] { search(secondsUnasked); });
    connect(&solver, &LiveSolver::changed, this, &OptimumTracker::follow);
    connect(&process_, &OptimumProcess::changed, this, &OptimumTracker::adopt);
}

void OptimumTracker::follow() {
    const std::shared_ptr<const Incidence> incidence = solver_.stale() ? nullptr : solver_.result()->sharedIncidence;
    if (incidence == incidence_) {
        if (takeProofByLp())
            emit changed();
        return;
    }
    incidence_ = nullptr; // So that the cancelled run's last word is not adopted.
    process_.cancel();
    pause_.stop();
    incidence_ = incidence;
    known_.reset();
    shortfall_.clear();
    requested_ = false;
    if (incidence && incidence->spans.count() <= mostShapesUnasked) {
        known_ = bestRounding(*solver_.result());
        if (!known_->proven)
            pause_.start();
    }
    takeProofByLp();
    emit changed();
}

/// Even a large drawing needs no search if its rounding meets the LP's bound.
bool OptimumTracker::takeProofByLp() {
    if (!incidence_ || known_ || solver_.working() || incidence_->spans.count() > mostShapesPruned)
        return false;
    if (Optimum rounded = bestRounding(*solver_.result()); rounded.proven)
        known_ = std::move(rounded);
    return known_.has_value();
}

void OptimumTracker::request(double seconds) {
    if (!incidence_ || proven())
        return;
    requested_ = true;
    search(seconds);
}

void OptimumTracker::cancel() {
    pause_.stop();
    process_.cancel();
}

void OptimumTracker::search(double seconds) {
    pause_.stop();
    process_.start(*solver_.result(), known_ ? *known_ : bestRounding(*solver_.result()), seconds);
    adopt();
}

void OptimumTracker::adopt() {
    if (!incidence_)
        return;
    known_ = process_.best();
    shortfall_ = process_.shortfall();
    emit changed();
}

} // namespace stablab

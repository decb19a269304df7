#include "app/model/solving/optimum_tracker.h"

#include "app/jobs/await_optimum.h"

namespace stablab {
namespace {

/// Pruning a drawing with more shapes would block the UI thread for too long.
constexpr int mostShapesPruned = 20'000;

} // namespace

OptimumTracker::OptimumTracker(const LiveSolver& solver) : solver_(solver) {
    pause_.setSingleShot(true);
    pause_.setInterval(120); // A drag does not start a process for every step.
    connect(&pause_, &QTimer::timeout, this, [this] {
        requested_ = secondsForOptimum(*incidence_, false) == 0;
        search(secondsForOptimum(*incidence_, drawn_));
    });
    connect(&solver, &LiveSolver::changed, this, &OptimumTracker::follow);
    connect(&process_, &OptimumProcess::changed, this, &OptimumTracker::adopt);
}

void OptimumTracker::follow() {
    const std::shared_ptr<const Incidence> incidence =
        solver_.hasPlainLp() ? solver_.result()->sharedIncidence : nullptr;
    if (incidence == incidence_) {
        if (takeProofByLp())
            emit changed();
        return;
    }
    incidence_ = nullptr; // Makes `adopt` ignore the cancelled run's last report.
    process_.cancel();
    pause_.stop();
    incidence_ = incidence;
    known_.reset();
    shortfall_.clear();
    requested_ = false;
    if (incidence && secondsForOptimum(*incidence, false) > 0)
        known_ = std::make_shared<const Optimum>(startingOptimum(*solver_.result()));
    takeProofByLp();
    if (incidence && !proven() && secondsForOptimum(*incidence, drawn_) > 0)
        pause_.start();
    emit changed();
}

void OptimumTracker::setDrawn(bool drawn) {
    if (std::exchange(drawn_, drawn) != drawn && drawn && incidence_ && !proven() && !searching())
        pause_.start();
}

/// Even a large drawing needs no search if its rounding meets the LP's bound.
bool OptimumTracker::takeProofByLp() {
    if (!incidence_ || known_ || solver_.working() || incidence_->spans.count() > mostShapesPruned)
        return false;
    if (Optimum rounded = startingOptimum(*solver_.result()); rounded.proven)
        known_ = std::make_shared<const Optimum>(std::move(rounded));
    return known_ != nullptr;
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
    process_.start(*solver_.result(), known_ ? *known_ : startingOptimum(*solver_.result()), seconds);
    adopt();
}

void OptimumTracker::adopt() {
    if (!incidence_)
        return;
    known_ = std::make_shared<const Optimum>(process_.best());
    shortfall_ = process_.shortfall();
    emit changed();
}

} // namespace stablab

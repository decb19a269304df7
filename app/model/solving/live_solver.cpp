#include "app/model/solving/live_solver.h"

namespace stablab {
namespace {

bool sameInstance(const Drawing& a, const Drawing& b) {
    return a.info.discrete == b.info.discrete && a.lines == b.lines &&
           std::equal(a.shapes.begin(), a.shapes.end(), b.shapes.begin(), b.shapes.end(),
                      [](const DrawnShape& s, const DrawnShape& t) { return s.box == t.box; });
}

} // namespace

LiveSolver::LiveSolver(LpFunction solve) : solve_(std::move(solve)) {
    connect(&job_, &LatestJob::failed, this, [this](const QString& cause) {
        failure_ = cause;
        working_ = false;
        emit changed();
    });
}

void LiveSolver::solve(const Document::Snapshot& drawing, bool unrelated) {
    const Document::Snapshot previous = std::exchange(requested_, drawing);
    const bool same = previous && sameInstance(*previous, *requested_);
    if (unrelated && (stale_ || !same))
        result_.reset();
    if (same)
        return;
    stale_ = !learnt_.first || !sameInstance(*learnt_.first, *requested_);
    if (stale_)
        return restart();
    job_.cancel();
    result_ = learnt_.second;
    working_ = false;
    failure_.clear();
    emit changed();
}

void LiveSolver::learnFrom(const LiveSolver& other) {
    if (!other.stale_ && !other.working_)
        learnt_ = {other.requested_, other.result_};
}

void LiveSolver::restart() {
    working_ = true;
    failure_.clear();
    job_.start([this, drawing = requested_, run = solve_](const LatestJob::Handle& job) {
        const auto instance = std::make_shared<const Instance>(drawing->instance());
        const auto incidence = std::make_shared<const Incidence>(buildIncidence(*instance));
        const auto deliver = [&](LpSolution lp, bool last) {
            const auto result = std::make_shared<SolvedLp>(SolvedLp{instance, incidence, std::move(lp)});
            result->findBestThresholds(job.stop);
            job.post([this, result, last] {
                result_ = result;
                stale_ = false;
                working_ = !last;
                emit changed();
            });
        };
        deliver(run(*incidence, {.stop = job.stop, .onProgress = [&](const LpSolution& lp) { deliver(lp, false); }}),
                true);
    });
    emit changed();
}

} // namespace stablab

#include "app/model/solving/live_solver.h"

#include "app/files/pinning.h"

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

bool LiveSolver::sameChoice(const Request& a, const Request& b) {
    return a.kind == b.kind && a.drawing->info.pins.list == b.drawing->info.pins.list;
}

void LiveSolver::solve(const Document::Snapshot& drawing, SolutionKind kind, bool unrelated) {
    const Request previous = std::exchange(requested_, {drawing, kind});
    const bool sameLp = previous.drawing == drawing || (previous.drawing && sameInstance(*previous.drawing, *drawing));
    const bool same = sameLp && sameChoice(previous, requested_);
    if (unrelated && (stale_ || !same))
        result_.reset();
    hasPlainLp_ = hasPlainLp_ && sameLp && result_;
    if (same)
        return;
    stale_ =
        !learnt_.second || !sameInstance(*learnt_.first.drawing, *drawing) || !sameChoice(learnt_.first, requested_);
    if (stale_)
        return restart();
    hasPlainLp_ = true;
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
    // While a bar is dragged, only the choice among the LP's solutions has to be made again.
    const std::shared_ptr<const SolvedLp> known = hasPlainLp_ && result_->plain().optimal ? result_ : nullptr;
    job_.start([this, request = requested_, run = solve_, known](const LatestJob::Handle& job) {
        const auto instance =
            known ? known->sharedInstance : std::make_shared<const Instance>(request.drawing->instance());
        const auto incidence =
            known ? known->sharedIncidence : std::make_shared<const Incidence>(buildIncidence(*instance));
        const SolutionChoice choice{request.kind, pinsOf(*request.drawing, *incidence)};
        const auto deliver = [&](SolvedLp solved, bool last) {
            const auto result = std::make_shared<SolvedLp>(std::move(solved));
            result->findBestThresholds(job.stop);
            job.post([this, result, last] {
                result_ = result;
                stale_ = false;
                hasPlainLp_ = true;
                working_ = !last;
                emit changed();
            });
        };
        LpOptions options{.stop = job.stop};
        if (choice.pins.empty()) // An early answer would not obey the pins.
            options.onProgress = [&](const LpSolution& lp) { deliver({instance, incidence, lp}, false); };
        deliver(
            withSolution({instance, incidence, known ? known->plain() : run(*incidence, options)}, choice, job.stop),
            true);
    });
    emit changed();
}

} // namespace stablab

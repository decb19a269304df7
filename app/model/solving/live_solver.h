#pragma once

#include "app/jobs/latest_job.h"
#include "app/model/editing/document.h"
#include "solver/lp/solve.h"
#include "solver/rounding/solved_lp.h"

#include <map>

namespace stablab {

/// Solves the LP of the latest drawing that it was given, off the UI thread.
class LiveSolver : public QObject {
    Q_OBJECT
public:
    using LpFunction = std::function<LpSolution(const Incidence&, const LpOptions&)>;

    explicit LiveSolver(LpFunction solve);

    /// Does nothing if the shapes, the lines, the pins and the kind are those of the last call. With `unrelated`, the
    /// old result is dropped at once, since the lines of another file are no hint of this one's.
    void solve(const Document::Snapshot& drawing, SolutionKind kind, bool unrelated = false);

    /// With the best thresholds of every method that applies. Null until there is one. While `stale` it belongs to an
    /// earlier drawing.
    const std::shared_ptr<const SolvedLp>& result() const { return result_; }
    bool stale() const { return stale_; }
    /// Whether the result is about the latest shapes and lines, even if it is stale because the pins or the kind
    /// changed.
    bool hasPlainLp() const { return hasPlainLp_; }
    /// Whether a first or a better result is on its way.
    bool working() const { return working_; }
    /// Why there is no result, if solving failed.
    const QString& failure() const { return failure_; }

    const LpFunction& function() const { return solve_; }
    /// Takes over the other's settled result, for whenever the document shows that drawing.
    void learnFrom(const LiveSolver& other);

    /// Stops refining the solution and keeps the best result so far.
    void stopRefining() { job_.hurry(); }
    /// Starts again, after `stopRefining` or a failure.
    void restart();

signals:
    void changed();

private:
    LpFunction solve_;
    struct Request {
        Document::Snapshot drawing;
        SolutionKind kind;
    };
    static bool sameChoice(const Request& a, const Request& b);

    Request requested_{};
    bool hasPlainLp_ = false;
    std::shared_ptr<const SolvedLp> result_;
    std::pair<Request, std::shared_ptr<const SolvedLp>> learnt_;
    bool stale_ = true;
    bool working_ = false;
    QString failure_;
    LatestJob job_{this};
};

} // namespace stablab

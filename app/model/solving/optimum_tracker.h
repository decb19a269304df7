#pragma once

#include "app/jobs/optimum_process.h"
#include "app/model/solving/live_solver.h"

namespace stablab {

/// Searches for the true optimum of the solver's drawing. For a large drawing it waits until the optimum is wanted.
class OptimumTracker : public QObject {
    Q_OBJECT
public:
    explicit OptimumTracker(const LiveSolver& solver);

    /// Null if nothing is known of the current drawing.
    const std::shared_ptr<const Optimum>& optimum() const { return known_; }
    bool proven() const { return known_ && known_->proven; }
    bool searching() const { return process_.running() || pause_.isActive(); }
    /// Whether the running search was asked for.
    bool requested() const { return requested_ && process_.running(); }
    /// Why the last search ended without a proof.
    const QString& shortfall() const { return shortfall_; }
    const OptimumProcess& process() const { return process_; }

    /// Says whether the optimum's overlay is on, which starts a search for every drawing.
    void setDrawn(bool drawn);
    void request(double seconds);
    void cancel();

signals:
    void changed();

private:
    void follow();
    /// Takes the rounding as the optimum if the LP bound proves it optimal. Returns whether it did.
    bool takeProofByLp();
    void search(double seconds);
    void adopt();

    const LiveSolver& solver_;
    /// Identifies the drawing that `known_` belongs to.
    std::shared_ptr<const Incidence> incidence_;
    std::shared_ptr<const Optimum> known_;
    bool drawn_ = false;
    QString shortfall_;
    bool requested_ = false;
    QTimer pause_;
    OptimumProcess process_;
};

} // namespace stablab

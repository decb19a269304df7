#pragma once

#include "app/jobs/optimum_process.h"
#include "app/model/solving/live_solver.h"

namespace stablab {

/// The true optimum of the current drawing: looked for unasked if the drawing is small, and otherwise on request.
class OptimumTracker : public QObject {
    Q_OBJECT
public:
    explicit OptimumTracker(const LiveSolver& solver);

    /// Null if nothing is known of the current drawing.
    const Optimum* optimum() const { return known_ ? &*known_ : nullptr; }
    bool proven() const { return known_ && known_->proven; }
    bool searching() const { return process_.running() || pause_.isActive(); }
    /// Whether the running search was asked for.
    bool requested() const { return requested_ && process_.running(); }
    /// Why the last search ended without a proof.
    const QString& shortfall() const { return shortfall_; }
    const OptimumProcess& process() const { return process_; }

    void request(double seconds);
    void cancel();

signals:
    void changed();

private:
    void follow();
    /// Returns whether that made the optimum known.
    bool takeProofByLp();
    void search(double seconds);
    void adopt();

    const LiveSolver& solver_;
    /// Stands for the drawing that `known_` is about.
    std::shared_ptr<const Incidence> incidence_;
    std::optional<Optimum> known_;
    QString shortfall_;
    bool requested_ = false;
    QTimer pause_;
    OptimumProcess process_;
};

} // namespace stablab

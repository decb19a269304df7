#pragma once

#include "solver/exact/optimum.h"
#include "solver/rounding/solved_lp.h"

#include <QObject>
#include <QTimer>

class QProcess;

namespace stablab {

/// Finds the integer optimum with Cbc in a child process, which can be killed at a wall-clock deadline and can crash
/// without harming the program. `best` is always a verified solution, though it may not be proven optimal.
class OptimumProcess : public QObject {
    Q_OBJECT
public:
    explicit OptimumProcess(QObject* parent = nullptr);
    ~OptimumProcess() override;

    /// Cancels any earlier run and starts a search. If the LP bound already proves `start` optimal, no child process is
    /// started and `running` stays false.
    void start(const SolvedLp& solved, Optimum start, double seconds);
    void cancel() { end("cancelled"); }

    bool running() const { return child_ != nullptr; }
    /// 0 if there is no child.
    qint64 processId() const;
    const Optimum& best() const { return best_; }
    /// Why the last run ended without a proof.
    const QString& shortfall() const { return shortfall_; }

signals:
    /// Emitted when the solution or the bound improves, and when the run ends.
    void changed();

private:
    void readReports();
    void end(const QString& shortfall);
    void dropChild();

    std::shared_ptr<const Instance> instance_;
    std::shared_ptr<const Incidence> incidence_;
    Optimum best_;
    QString shortfall_;
    QProcess* child_ = nullptr;
    QTimer deadline_;
};

} // namespace stablab

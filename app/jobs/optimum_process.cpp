#include "app/jobs/optimum_process.h"

#include "app/jobs/helpers.h"
#include "app/jobs/optimum_protocol.h"
#include "geometry/stabbing.h"

#include <QProcess>

#include <algorithm>

namespace stablab {

OptimumProcess::OptimumProcess(QObject* parent) : QObject(parent) {
    deadline_.setSingleShot(true);
    deadline_.setTimerType(Qt::PreciseTimer);
    connect(&deadline_, &QTimer::timeout, this, [this] { end("the time limit was reached"); });
}

OptimumProcess::~OptimumProcess() {
    for (QProcess* child : findChildren<QProcess*>()) {
        child->disconnect();
        child->kill();
        child->waitForFinished();
    }
}

void OptimumProcess::start(const SolvedLp& solved, Optimum start, double seconds) {
    dropChild();
    instance_ = solved.sharedInstance;
    incidence_ = solved.sharedIncidence;
    best_ = std::move(start);
    shortfall_ = best_.proven            ? ""
                 : !fitsCbc(*incidence_) ? "the drawing is too large for Cbc"
                 : seconds <= 0          ? "the time limit was reached"
                                         : "";
    if (best_.proven || !shortfall_.isEmpty())
        return;
    child_ = new QProcess(this);
    child_->setStandardErrorFile(QProcess::nullDevice());
    connect(child_, &QProcess::readyReadStandardOutput, this, &OptimumProcess::readReports);
    connect(child_, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        readReports();
        end(status == QProcess::NormalExit && code == 0
                ? "the search ended, but floating point could not settle the last digits"
                : "Cbc stopped unexpectedly");
    });
    connect(child_, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            end(helperFailure(cbcHelper));
    });
    constexpr double longest = 2e6; // A QTimer counts milliseconds in an int.
    deadline_.start(static_cast<int>(1000 * std::min(seconds, longest)));
    child_->start(helperPath(cbcHelper), {});
    if (child_ != nullptr)
        child_->write(requestOf(*incidence_, best_));
}

qint64 OptimumProcess::processId() const {
    return child_ != nullptr ? child_->processId() : 0;
}

void OptimumProcess::readReports() {
    // Local search can report faster than a large drawing is checked, and each report is at least as good as the last.
    std::optional<Optimum> newest;
    while (child_ != nullptr && child_->canReadLine())
        if (std::optional<Optimum> report = parseReport(child_->readLine(), *incidence_))
            newest = std::move(report);
    if (!newest || missedShapes(instance_->shapes, positionsOf(*incidence_, newest->lines)) != incidence_->unstabbable)
        return;
    best_ = std::move(*newest);
    if (best_.proven)
        end({});
    else
        emit changed();
}

void OptimumProcess::end(const QString& shortfall) {
    if (child_ == nullptr)
        return;
    dropChild();
    shortfall_ = shortfall;
    emit changed();
}

void OptimumProcess::dropChild() {
    deadline_.stop();
    QProcess* const child = std::exchange(child_, nullptr);
    if (child == nullptr)
        return;
    child->disconnect(this);
    if (child->state() == QProcess::NotRunning) {
        child->deleteLater();
        return;
    }
    connect(child, &QProcess::finished, child, &QObject::deleteLater);
    child->kill();
}

} // namespace stablab

#pragma once

#include "solver/control.h"

#include <QObject>
#include <QThreadPool>

#include <functional>

namespace stablab {

/// Runs work off the UI thread. A newer job cancels the older one, and whatever the older one still posts is dropped.
class LatestJob : public QObject {
    Q_OBJECT
public:
    /// The working thread's view of its job.
    struct Handle {
        Stop stop;
        /// Runs a function on the UI thread, unless the job has been replaced or cancelled by then.
        std::function<void(std::function<void()>)> post;
    };

    explicit LatestJob(QObject* parent = nullptr);
    ~LatestJob() override;

    /// The work may touch only its own copies and immutable data.
    void start(std::function<void(const Handle&)> work);
    /// Asks the work to finish early. Unlike after `cancel`, what the work posts is still delivered.
    void hurry() { stop_.request(); }
    void cancel();
    /// Cancels the job, and blocks until no work is running.
    void cancelAndWait();
    bool running() const { return running_; }

signals:
    /// The latest job threw an exception.
    void failed(const QString& cause);

private:
    QThreadPool pool_{this};
    Stop stop_;
    quint64 number_ = 0;
    bool running_ = false;
};

} // namespace stablab

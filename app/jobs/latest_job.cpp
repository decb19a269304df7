#include "app/jobs/latest_job.h"

namespace stablab {

LatestJob::LatestJob(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(2); // The newest job need not wait for an old one to notice that it is cancelled.
}

LatestJob::~LatestJob() {
    cancelAndWait();
}

void LatestJob::start(std::function<void(const Handle&)> work) {
    cancel();
    stop_ = {};
    running_ = true;
    const auto post = [this, number = number_](std::function<void()> deliver) {
        QMetaObject::invokeMethod(
            this,
            [this, number, deliver = std::move(deliver)] {
                if (number == number_)
                    deliver();
            },
            Qt::QueuedConnection);
    };
    pool_.start([this, work = std::move(work), handle = Handle{stop_, post}] {
        try {
            work(handle);
            handle.post([this] { running_ = false; });
        } catch (const std::exception& error) {
            handle.post([this, cause = QString::fromUtf8(error.what())] {
                running_ = false;
                emit failed(cause);
            });
        }
    });
}

void LatestJob::cancel() {
    stop_.request();
    pool_.clear();
    ++number_;
    running_ = false;
}

void LatestJob::cancelAndWait() {
    cancel();
    pool_.waitForDone();
}

} // namespace stablab

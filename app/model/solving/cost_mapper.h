#pragma once

#include "app/jobs/latest_job.h"
#include "app/teaching/resolve.h"

#include <QTimer>

namespace stablab {

/// Caches the cost map of one LP solution and one method. A small map is made at once, so that it follows a drag in
/// the same frame. A large one is made off the UI thread, once the drawing has come to rest.
class CostMapper : public QObject {
    Q_OBJECT

public:
    CostMapper();

    /// Null if the map is not ready yet. `ready` then follows.
    std::shared_ptr<const CostMap> mapFor(const RoundingChoices& choices,
                                          const std::shared_ptr<const SolvedLp>& solved);
    bool working() const { return solved_ && !map_; }

signals:
    void ready();

private:
    std::shared_ptr<const SolvedLp> solved_;
    const Method* method_ = nullptr;
    std::shared_ptr<const CostMap> map_;
    QTimer pause_;
    LatestJob job_;
};

} // namespace stablab

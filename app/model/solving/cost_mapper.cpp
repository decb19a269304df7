#include "app/model/solving/cost_mapper.h"

namespace stablab {

CostMapper::CostMapper() {
    pause_.setSingleShot(true);
    pause_.setInterval(120);
    connect(&pause_, &QTimer::timeout, this, [this] {
        job_.start([this, solved = solved_, method = method_](const LatestJob::Handle& job) {
            job.post([this, map = std::make_shared<const CostMap>(mapCosts(*method, solved->relaxation(), job.stop))] {
                map_ = map;
                emit ready();
            });
        });
    });
}

std::shared_ptr<const CostMap> CostMapper::mapFor(const RoundingChoices& choices,
                                                  const std::shared_ptr<const SolvedLp>& solved) {
    constexpr double effortOfOneFrame = 12'000;
    const Method* method = &methodOf(choices, solved->incidence());
    if (solved == solved_ && method == method_)
        return map_;
    solved_ = solved;
    method_ = method;
    job_.cancel();
    map_ = effortOfMap(*method, solved->relaxation()) <= effortOfOneFrame ? costMapFor(choices, *solved) : nullptr;
    map_ ? pause_.stop() : pause_.start();
    return map_;
}

} // namespace stablab

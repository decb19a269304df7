#pragma once

#include "solver/control.h"
#include "solver/rounding/method.h"

namespace stablab {

struct BestThresholds {
    Thresholds tau{0.5, 0.5};
    /// False if the search ran out of its allowance. The guarantee holds either way.
    bool exhaustive = true;
};

/// The thresholds with the least cost before pruning, by branch and bound over the cells. A threshold given in `fixed`
/// stays as it is; that needs `Freedom::Both`, and gives up the guarantee. Only `stop.requested()` is heeded.
BestThresholds bestThresholds(const Method& method, const Relaxation& relaxation,
                              const PerAxis<std::optional<double>>& fixed = {}, const Stop& stop = {});

} // namespace stablab

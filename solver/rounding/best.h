#pragma once

#include "solver/control.h"
#include "solver/rounding/method.h"

namespace stablab {

struct BestThresholds {
    Thresholds tau{0.5, 0.5};
    /// False if the search was stopped or used up its budget of evaluations. The budget ends the search only once the
    /// cost meets the method's guarantee.
    bool exhaustive = true;
};

/// Finds the thresholds with the least cost before pruning, by branch and bound over their `Cells`. A threshold given
/// in `fixed` is not changed; this needs `Freedom::Both`, and the method's guarantee may then fail. The search obeys
/// `stop.requested()` but ignores the deadline.
BestThresholds bestThresholds(const Method& method, const Relaxation& relaxation,
                              const PerAxis<std::optional<double>>& fixed = {}, const Stop& stop = {});

} // namespace stablab

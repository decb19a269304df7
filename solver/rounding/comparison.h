#pragma once

#include "solver/rounding/solved_lp.h"

namespace stablab {

/// How one method does on one LP solution.
struct MethodScore {
    const Method* method = nullptr;
    /// The best thresholds, with the cost there before and after pruning, and the bound there.
    Thresholds tau;
    double best = 0;
    double pruned = 0;
    double bound = 0;
    /// The mean cost with the method's random thresholds.
    double expected = 0;
};

/// One for each method that applies, in the order of `allMethods`. Incomplete if stopped.
std::vector<MethodScore> compareMethods(const SolvedLp& solved, const Stop& stop = {});

} // namespace stablab

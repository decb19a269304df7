#pragma once

#include "solver/control.h"
#include "solver/lp/solution.h"

#include <functional>

namespace stablab {

struct LpOptions {
    /// Stop once value ≤ (1 + gap) × lower bound. With 0, solve to optimality.
    double gap = 0;
    Stop stop;
    /// Receives ever better early solutions of a large instance, on the solving thread.
    std::function<void(const LpSolution&)> onProgress;
};

/// Solves the LP of the stabbable shapes. The result is always feasible and its bounds are valid, even if the solver is
/// stopped early. Unless it is stopped, the result depends only on the incidence and `options.gap`. The result is
/// `optimal` unless the solver was stopped, the gap was reached, or there are too many tight constraints for Clp.
/// Throws SolverError.
LpSolution solveLp(const Incidence& incidence, const LpOptions& options = {});

} // namespace stablab

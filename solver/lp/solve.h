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

/// Solves the LP of the stabbable shapes. The result is always feasible with true bounds, also when stopped early.
/// Unless it is stopped, it depends on the incidence and the gap alone. It is `optimal` unless it was stopped, the gap
/// was reached, or the shapes that bind are too many for Clp. Throws SolverError.
LpSolution solveLp(const Incidence& incidence, const LpOptions& options = {});

} // namespace stablab

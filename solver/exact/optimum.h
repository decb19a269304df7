#pragma once

#include "solver/control.h"
#include "solver/rounding/rounding.h"

#include <functional>

namespace stablab {

/// The cheapest known lines that stab every stabbable shape, and how far from the optimum they can be.
struct Optimum {
    LineSet lines;
    double cost = 0;
    double lowerBound = 0;
    bool proven = false;
};

/// Raises the lower bound to `bound`, rounded up if all weights are whole, and sets `proven` if it meets the cost.
void raiseLowerBound(Optimum& optimum, const Incidence& incidence, double bound);

/// A pruned rounding with the LP's bound, which often proves it optimal already.
Optimum optimumFromRounding(const Relaxation& relaxation, const Rounding& rounding);

/// Whether the integer programme is small enough to be built at all.
bool fitsCbc(const Incidence& incidence);

/// Improves `start` by local search and then with Cbc, both on the instance's Core, and reports each better solution or
/// bound. It uses only the incidence's weights and spans.
/// Cbc can abort on an assertion and overrun a deadline, so callers that must survive both use a child process.
Optimum solveWithCbc(const Incidence& incidence, Optimum start, const Stop& stop = {},
                     const std::function<void(const Optimum&)>& onProgress = {});

} // namespace stablab

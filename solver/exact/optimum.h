#pragma once

#include "solver/control.h"
#include "solver/rounding/rounding.h"

#include <functional>

namespace stablab {

/// The cheapest known set of lines that stabs every stabbable shape, with a lower bound on the optimum.
struct Optimum {
    LineSet lines;
    double cost = 0;
    double lowerBound = 0;
    bool proven = false;
};

/// Raises the lower bound to `bound`, rounded up if all weights are whole, and sets `proven` if it meets the cost.
void raiseLowerBound(Optimum& optimum, const Incidence& incidence, double bound);

/// A first solution, made by pruning the rounding. Its lower bound comes from the LP or from `countingBound`, and often
/// proves the solution optimal already.
Optimum optimumFromRounding(const Relaxation& relaxation, const Rounding& rounding);

/// Whether the integer programme is small enough to be built at all.
bool fitsCbc(const Incidence& incidence);

/// Improves `start` by local search and then with Cbc, both on the instance's Core, and reports each better solution or
/// bound. Reads only the incidence's weights and spans.
/// Cbc can abort on an assertion or overrun a deadline, so a caller that must survive either should call this function
/// in a child process.
Optimum solveWithCbc(const Incidence& incidence, Optimum start, const Stop& stop = {},
                     const std::function<void(const Optimum&)>& onProgress = {});

} // namespace stablab

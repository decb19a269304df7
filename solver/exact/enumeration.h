#pragma once

#include "solver/exact/optimum.h"

namespace stablab {

/// Finds the optimum of a small instance by plain branch and bound, for the instance searches in solver/search. It
/// takes microseconds where Cbc takes milliseconds, and is safe on any thread. It gives up, usually with a result that
/// is not `proven`, when it exceeds `nodeLimit` nodes, when `stop` is due, or as soon as it has a solution that costs
/// less than `enough`.
Optimum enumerateOptimum(const Relaxation& relaxation, std::int64_t nodeLimit, double enough = 0,
                         const Stop& stop = {});

} // namespace stablab

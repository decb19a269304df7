#pragma once

#include "solver/exact/optimum.h"

namespace stablab {

/// The optimum of a small instance by plain branch and bound, for the search: it takes microseconds where Cbc takes
/// milliseconds, and is safe on any thread. The result is not `proven` if it needs more than `nodeLimit` nodes, if it
/// is stopped, or if it finds lines that cost less than `enough`, which ends it at once.
Optimum enumerateOptimum(const Relaxation& relaxation, std::int64_t nodeLimit, double enough = 0,
                         const Stop& stop = {});

} // namespace stablab

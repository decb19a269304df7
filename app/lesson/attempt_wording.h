#pragma once

#include "app/lesson/step.h"
#include "app/model/solved.h"
#include "geometry/stabbing.h"
#include "solver/exact/optimum.h"

namespace stablab {

/// The caption of "Try it yourself", for a student whose lines leave `open` shapes unstabbed.
Step attemptStep(const Solved& solved, const LinePositions& lines, std::size_t open);
/// The same, set beside the LP, the rounding and the optimum, which may be null.
Step comparisonStep(const Solved& solved, const LinePositions& lines, std::size_t open, const Rounding& rounding,
                    const Optimum* optimum);

} // namespace stablab

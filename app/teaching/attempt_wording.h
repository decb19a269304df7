#pragma once

#include "app/teaching/attempt.h"
#include "app/teaching/step.h"
#include "solver/exact/optimum.h"
#include "solver/rounding/solved_lp.h"

namespace stablab {

/// The caption of "Try it yourself".
Step attemptStep(const SolvedLp& solved, const Attempt& attempt);
/// The same, set beside the LP, the rounding and the optimum, which may be null.
Step comparisonStep(const SolvedLp& solved, const Attempt& attempt, const Rounding& rounding, const Optimum* optimum);

} // namespace stablab

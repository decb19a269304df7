#pragma once

#include "app/teaching/attempt.h"
#include "app/teaching/step.h"
#include "solver/exact/optimum.h"
#include "solver/rounding/solved_lp.h"

namespace stablab {

/// The caption of "Try it yourself".
Step attemptStep(const SolvedLp& solved, const Attempt& attempt);
/// The hint of that number, from 1: first how little is possible, and then one line at a time of the best known
/// solution.
QString hintFor(const SolvedLp& solved, const Attempt& attempt, const Optimum& best, int number);

/// The step that compares the attempt with the LP, the rounding and the optimum. The optimum may be null.
Step comparisonStep(const SolvedLp& solved, const Attempt& attempt, const Rounding& rounding, const Optimum* optimum);

/// Follows a sentence that gives the LP as a lower bound. Empty unless whole weights raise that bound.
QString roundingUpNote(const SolvedLp& solved);

} // namespace stablab

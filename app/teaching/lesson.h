#pragma once

#include "app/teaching/step.h"
#include "solver/exact/optimum.h"
#include "solver/rounding/solved_lp.h"

namespace stablab {

/// Words the trace of a rounding as steps. It never runs the method again, so what is taught is what ran.
Lesson buildLesson(const SolvedLp& solved, const Rounding& rounding, const Optimum* provenOptimum = nullptr);

} // namespace stablab

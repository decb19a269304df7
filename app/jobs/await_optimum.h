#pragma once

#include "app/files/drawing.h"
#include "app/jobs/optimum_process.h"

#include <variant>

namespace stablab {

/// Runs the process to its end in an event loop of its own, so not on the window's thread.
void awaitOptimum(OptimumProcess& process, const SolvedLp& solved, const Rounding& start, double seconds,
                  const Stop& stop = {});

/// The cheapest lines if they are proven so, and otherwise why not. It waits in the same way. Throws SolverError.
std::variant<LinePositions, QString> cheapestLines(const Drawing& drawing, double seconds, const Stop& stop = {});

} // namespace stablab

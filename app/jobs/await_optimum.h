#pragma once

#include "app/files/drawing.h"
#include "app/jobs/optimum_process.h"

#include <variant>

namespace stablab {

/// Where the search for the optimum starts: the default method's best rounding, pruned. The window and the exports
/// start from the same lines, so they find the same optimum.
Optimum startingOptimum(const SolvedLp& solved);
/// How long that search runs by itself. A large drawing gets time only if its optimum is to be drawn.
double secondsForOptimum(const Incidence& incidence, bool drawn);
/// The window's search, run to its end in an event loop of its own. The result need not be proven.
Optimum findOptimum(const SolvedLp& solved, double seconds, const Stop& stop = {});

/// Runs the process to its end in an event loop of its own, so not on the window's thread.
void awaitOptimum(OptimumProcess& process, const SolvedLp& solved, const Rounding& start, double seconds,
                  const Stop& stop = {});

/// The cheapest lines if they are proven so, and otherwise why not. It waits in the same way. Throws SolverError.
std::variant<LinePositions, QString> cheapestLines(const Drawing& drawing, double seconds, const Stop& stop = {});

} // namespace stablab

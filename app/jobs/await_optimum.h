#pragma once

#include "app/files/drawing.h"
#include "app/jobs/optimum_process.h"

#include <variant>

namespace stablab {

/// Returns the starting solution of the search for the optimum: the default method's best rounding, pruned. The window
/// and the exports start from the same lines, so they find the same optimum.
Optimum startingOptimum(const SolvedLp& solved);
/// The time limit for a search that starts automatically. A large drawing gets time only if its optimum is to be drawn.
double secondsForOptimum(const Incidence& incidence, bool drawn);
/// Runs the same search as the window does, and blocks in a local event loop. The result may be unproven.
Optimum findOptimum(const SolvedLp& solved, double seconds, const Stop& stop = {});

/// Starts the process and blocks in a local event loop until it ends. Do not call this on the UI thread.
void awaitOptimum(OptimumProcess& process, const SolvedLp& solved, const Optimum& start, double seconds,
                  const Stop& stop = {});

/// Returns lines that are proven optimal, or else the reason why there is no proof. Blocks like `awaitOptimum`. Throws
/// SolverError.
std::variant<LinePositions, QString> cheapestLines(const Drawing& drawing, double seconds, const Stop& stop = {});

} // namespace stablab

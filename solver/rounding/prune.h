#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// Visits the lines in order of decreasing weight, and drops each line whose shapes are all stabbed by other lines that
/// have not been dropped. Returns the dropped lines in that order. O((n + m) log(n + m)).
std::vector<LineRef> superfluousLines(const Incidence& incidence, const LineSet& lines);

} // namespace stablab

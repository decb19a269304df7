#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// Goes through the lines, dearest first, and lists each whose shapes are all stabbed by other lines still there.
/// O((n + m) log(n + m)).
std::vector<LineRef> superfluousLines(const Incidence& incidence, const LineSet& lines);

} // namespace stablab

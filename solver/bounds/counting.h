#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// A lower bound on the number of lines in any solution, by the counting arguments of masses.h. The bound is derived
/// from the shapes alone, in integer arithmetic, so it does not rely on how the instance was made. Returns 0 if the
/// instance has listed lines, or if its shapes have too many different projections.
int countingBound(const Incidence& incidence);

} // namespace stablab

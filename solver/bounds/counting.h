#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// A number of lines that every solution has, by the counting arguments of masses.h. They are found in the shapes
/// themselves and made in integers, so nothing is taken on trust. It is 0 for given lines, and where the shapes have
/// too many different projections.
int countingBound(const Incidence& incidence);

} // namespace stablab

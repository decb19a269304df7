#pragma once

#include "app/files/disk.h"
#include "geometry/incidence.h"

namespace stablab {

// The plain LP for other solvers: column x3 is the third vertical candidate, y3 the third horizontal one, and row r3 is
// the third shape. Unstabbable shapes are left out. Both write as they go, since the matrix can be very large, and both
// ignore the locale, which COIN-OR's own writers do not.

void writeLp(const Incidence& incidence, const ByteSink& out);
/// Valid as fixed and as free MPS.
void writeMps(const Incidence& incidence, const ByteSink& out);
/// Whether some weight has more digits than an MPS field can hold.
bool mpsRoundsWeights(const Incidence& incidence);

} // namespace stablab

#pragma once

#include "geometry/incidence.h"

class QIODevice;

namespace stablab {

// The plain LP for other solvers: column x3 is the third vertical candidate, y3 the third horizontal one, and row r3 is
// the third shape. Unstabbable shapes are left out. Both write as they go, since the matrix can be very large, and both
// ignore the locale, which COIN-OR's own writers do not.

void writeLp(const Incidence& incidence, QIODevice& out);
void writeMps(const Incidence& incidence, QIODevice& out);

} // namespace stablab

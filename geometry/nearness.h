#pragma once

#include "geometry/axis.h"

namespace stablab {

// Floating-point distances for hit testing with the mouse. Stored coordinates and the solver never depend on them.

using Spot = PerAxis<double>;

/// A closed box between two corners. It may be a segment or a point.
struct Patch {
    Spot low;
    Spot high;

    /// Everything within `reach` of a spot, on both axes.
    static Patch around(Spot centre, double reach) {
        return {{centre.x - reach, centre.y - reach}, {centre.x + reach, centre.y + reach}};
    }
};

bool meet(const Patch& a, const Patch& b);
/// The Euclidean distance from the spot to the patch, which is 0 inside the patch.
double distanceTo(const Patch& patch, Spot spot);
/// The distance from the spot to the line of `axis` at `at`.
double distanceTo(Axis axis, double at, Spot spot);

} // namespace stablab

#pragma once

#include "geometry/axis.h"

namespace stablab {

// Distances in floating point, for what a pointer is near. Nothing that is stored or solved is decided by them.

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
/// 0 within the patch.
double distanceTo(const Patch& patch, Spot spot);
/// To the line of that axis at `at`.
double distanceTo(Axis axis, double at, Spot spot);

} // namespace stablab

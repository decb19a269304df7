#pragma once

#include "geometry/instance.h"
#include "solver/control.h"

namespace stablab {

inline constexpr int mostShapesForGapMap = 40;

/// Where one more unit square would raise the integrality gap, which is the optimum over the LP's value.
struct GapMap {
    /// All squares whose lower left corners lie in `corners` give the same gap. A side of `corners` that is not a
    /// single point may be open at either end.
    struct Place {
        Shape corners;
        Rational gap;
    };

    /// The gap of the instance as it is.
    Rational gap = 1;
    /// The places that raise the gap. They do not overlap, and are sorted by increasing gap.
    std::vector<Place> places;
};

/// Every number in the map is exact and proven. Returns nothing if the instance has no solution, if it is too large or
/// too hard to solve exactly, or if `stop` is due. Throws SolverError.
std::optional<GapMap> mapGaps(const Instance& instance, const Stop& stop = {});

} // namespace stablab

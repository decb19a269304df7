#include "geometry/nearness.h"

#include "geometry/kernel.h"

#include <CGAL/Intersections_2/Iso_rectangle_2_Iso_rectangle_2.h>

#include <cmath>

namespace stablab {
namespace {

RoughKernel::Point_2 roughPoint(Spot spot) {
    return {spot.x, spot.y};
}

RoughKernel::Iso_rectangle_2 roughBox(const Patch& patch) {
    return {roughPoint(patch.low), roughPoint(patch.high)};
}

} // namespace

bool meet(const Patch& a, const Patch& b) {
    return CGAL::do_intersect(roughBox(a), roughBox(b));
}

double distanceTo(const Patch& patch, Spot spot) {
    const RoughKernel::Iso_rectangle_2 box = roughBox(patch);
    if (!box.has_on_unbounded_side(roughPoint(spot)))
        return 0;
    double least = std::numeric_limits<double>::infinity();
    for (int side = 0; side < 4; ++side)
        least =
            std::min(least, CGAL::squared_distance(roughPoint(spot), RoughKernel::Segment_2(box[side], box[side + 1])));
    return std::sqrt(least);
}

double distanceTo(Axis axis, double at, Spot spot) {
    const Spot normal = Spot::oriented(axis, 1, 0);
    return std::sqrt(CGAL::squared_distance(roughPoint(spot), RoughKernel::Line_2(normal.x, normal.y, -at)));
}

} // namespace stablab

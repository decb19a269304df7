#include "geometry/stabbing.h"

#include "geometry/kernel.h"

#include <algorithm>
#include <iterator>

namespace stablab {

LinePositions positionsOf(const Incidence& incidence, const LineSet& lines) {
    LinePositions positions;
    for (const Axis axis : axes)
        for (const LineId line : lines[axis])
            positions[axis].push_back(incidence.lines[axis][line].at);
    return positions;
}

std::vector<ShapeId> missedShapes(const PerShape<Shape>& shapes, LinePositions lines) {
    // Projected onto its axis, a line is a point and a shape is an interval. Comparing those is ten times as fast as
    // intersecting in the plane, where CGAL's filtered predicates throw an exception whenever a line runs along an
    // edge.
    const auto projected = [zero = FilteredKernel::FT(0)](const Rational& at) {
        return FilteredKernel::Point_2(at.exact().value, zero);
    };
    PerAxis<std::vector<FilteredKernel::Point_2>> points;
    for (const Axis axis : axes) {
        std::sort(lines[axis].begin(), lines[axis].end());
        std::ranges::transform(lines[axis], std::back_inserter(points[axis]), projected);
    }
    const auto stabbed = [&](const Shape& shape, Axis axis) {
        const auto first = std::lower_bound(lines[axis].begin(), lines[axis].end(), shape[axis].low);
        return first != lines[axis].end() &&
               !CGAL::less_x(projected(shape[axis].high), points[axis][first - lines[axis].begin()]);
    };
    std::vector<ShapeId> missed;
    for (const ShapeId id : shapes.ids())
        if (!stabbed(shapes[id], Axis::X) && !stabbed(shapes[id], Axis::Y))
            missed.push_back(id);
    return missed;
}

} // namespace stablab

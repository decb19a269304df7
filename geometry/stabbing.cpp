#include "geometry/stabbing.h"

#include "geometry/kernel.h"

#include <CGAL/Intersections_2/Iso_rectangle_2_Line_2.h>
#include <CGAL/Intersections_2/Line_2_Point_2.h>
#include <CGAL/Intersections_2/Line_2_Segment_2.h>
#include <algorithm>

namespace stablab {
namespace {

bool lineMeetsShape(Axis axis, const Rational& at, const Shape& shape) {
    if (shape[axis].low.toDouble() < at.toDouble() && at.toDouble() < shape[axis].high.toDouble())
        return true; // Rounding is monotone, so the doubles settle this case.
    if (at.toDouble() > shape[axis].high.toDouble())
        return false;
    const PerAxis<int> normal = PerAxis<int>::oriented(axis, 1, 0);
    const Kernel::Line_2 line(normal.x, normal.y, -at.exact().value);
    const Kernel::Point_2 low(shape.x.low.exact().value, shape.y.low.exact().value);
    const Kernel::Point_2 high(shape.x.high.exact().value, shape.y.high.exact().value);
    if (low == high)
        return CGAL::do_intersect(line, low);
    if (shape.x.isPoint() || shape.y.isPoint())
        return CGAL::do_intersect(line, Kernel::Segment_2(low, high));
    return CGAL::do_intersect(line, Kernel::Iso_rectangle_2(low, high));
}

} // namespace

LinePositions positionsOf(const Incidence& incidence, const LineSet& lines) {
    LinePositions positions;
    for (const Axis axis : axes)
        for (const LineId line : lines[axis])
            positions[axis].push_back(incidence.lines[axis][line].at);
    return positions;
}

std::vector<ShapeId> missedShapes(const PerShape<Shape>& shapes, LinePositions lines) {
    for (const Axis axis : axes)
        std::sort(lines[axis].begin(), lines[axis].end());
    const auto stabbed = [&](const Shape& shape, Axis axis) {
        const auto first = std::lower_bound(lines[axis].begin(), lines[axis].end(), shape[axis].low);
        return first != lines[axis].end() && lineMeetsShape(axis, *first, shape);
    };
    std::vector<ShapeId> missed;
    for (const ShapeId id : shapes.ids())
        if (!stabbed(shapes[id], Axis::X) && !stabbed(shapes[id], Axis::Y))
            missed.push_back(id);
    return missed;
}

} // namespace stablab

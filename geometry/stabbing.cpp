#include "geometry/stabbing.h"

#include "geometry/kernel.h"

#include <algorithm>

namespace stablab {
namespace {

/// A line of this axis meets the closed box exactly if its point level with the box's low corner lies in the box.
bool lineMeetsShape(Axis axis, const Rational& at, const Shape& shape) {
    if (shape[axis].low.toDouble() < at.toDouble() && at.toDouble() < shape[axis].high.toDouble())
        return true; // Rounding is monotone, so the doubles settle this case.
    if (at.toDouble() > shape[axis].high.toDouble())
        return false;
    const Interval& along = shape[axis];
    const Interval& across = shape[other(axis)];
    const Kernel::Iso_rectangle_2 box(along.low.exact().value, across.low.exact().value, along.high.exact().value,
                                      across.high.exact().value);
    return !box.has_on_unbounded_side(Kernel::Point_2(at.exact().value, across.low.exact().value));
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

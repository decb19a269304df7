#include "geometry/stabbing.h"

#include "geometry/kernel.h"

#include <CGAL/Intersections_2/Iso_rectangle_2_Line_2.h>
#include <CGAL/Intersections_2/Line_2_Point_2.h>
#include <CGAL/Intersections_2/Line_2_Segment_2.h>
#include <algorithm>

namespace stablab {
namespace {

template <class K, class Convert>
bool meetsIn(Axis axis, const Rational& at, const Shape& shape, Convert number) {
    const PerAxis<int> normal = PerAxis<int>::oriented(axis, 1, 0);
    const typename K::Line_2 line(normal.x, normal.y, -number(at));
    const typename K::Point_2 low(number(shape.x.low), number(shape.y.low));
    const typename K::Point_2 high(number(shape.x.high), number(shape.y.high));
    if (low == high)
        return CGAL::do_intersect(line, low);
    if (shape.x.isPoint() || shape.y.isPoint())
        return CGAL::do_intersect(line, typename K::Segment_2(low, high));
    return CGAL::do_intersect(line, typename K::Iso_rectangle_2(low, high));
}

/// Doubles hold sums of products of three such numbers exactly.
bool isSmallInteger(const Rational& number) {
    return std::abs(number.toDouble()) < 0x1p15 && number.isInteger();
}

bool lineMeetsShape(Axis axis, const Rational& at, const Shape& shape) {
    if (shape[axis].low.toDouble() < at.toDouble() && at.toDouble() < shape[axis].high.toDouble())
        return true; // Rounding is monotone, so the doubles settle this case.
    if (at.toDouble() > shape[axis].high.toDouble())
        return false;
    if (isSmallInteger(at) && std::ranges::all_of(axes, [&](Axis side) {
            return isSmallInteger(shape[side].low) && isSmallInteger(shape[side].high);
        }))
        return meetsIn<RoughKernel>(axis, at, shape, [](const Rational& number) { return number.toDouble(); });
    return meetsIn<Kernel>(axis, at, shape, [](const Rational& number) { return number.exact().value; });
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

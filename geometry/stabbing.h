#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// The coordinates of a set of lines, in any order.
using LinePositions = PerAxis<std::vector<Rational>>;

LinePositions positionsOf(const Incidence& incidence, const LineSet& lines);

/// The shapes that none of the lines touches, in order. Decided on the exact coordinates, independently of any
/// Incidence, so it can check a solution. O((n + k) log k) for n shapes and k lines.
std::vector<ShapeId> missedShapes(const PerShape<Shape>& shapes, LinePositions lines);

} // namespace stablab

#pragma once

#include "geometry/affine.h"

#include <optional>
#include <vector>

namespace stablab {

/// The corners of a polygonal path, in order.
using Outline = std::vector<Point>;

/// The point, axis-parallel segment or rectangle that a path traces, if it traces one. It must have a corner.
std::optional<Shape> tracedBox(Outline path, bool closed);

/// The part of a shape within a box, unless none is left, or only a side or a corner of it.
std::optional<Shape> clipped(const Shape& shape, const Shape& box);

enum class Containment { Inside, Outside, Crossing };

/// Where a shape lies with respect to the region that closed outlines bound, by the even-odd rule.
Containment containment(const Shape& shape, const std::vector<Outline>& region);

} // namespace stablab

#pragma once

#include "geometry/affine.h"

#include <optional>
#include <vector>

namespace stablab {

/// The corners of a polygonal path, in order.
using Outline = std::vector<Point>;

/// The point, axis-parallel segment or rectangle that a path traces, if any. The path must not be empty.
std::optional<Shape> tracedBox(Outline path, bool closed);

/// The part of a shape inside a box. Returns nothing if that part is empty or has a lower dimension than the shape,
/// such as one side of a rectangle.
std::optional<Shape> clipped(const Shape& shape, const Shape& box);

enum class Containment { Inside, Outside, Crossing };

/// Where a shape lies with respect to the region that closed outlines bound, by the even-odd rule.
Containment containment(const Shape& shape, const std::vector<Outline>& region);

} // namespace stablab

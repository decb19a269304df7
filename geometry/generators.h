#pragma once

#include "geometry/instance.h"

#include <cstdint>

namespace stablab {

/// `count` random shapes on a quarter-unit grid, in an area that grows with the count. If there are at least two
/// shapes, `classify` returns `kind`.
Instance randomInstance(Kind kind, int count, std::uint64_t seed);

/// Row j of `rows` holds j disjoint horizontal segments that share the width equally. The optimum is `rows`.
Instance harmonicRows(int rows);

/// A grid of `lines` listed lines on each axis, with every box that meets exactly `stabs` of those lines. The LP value
/// is at most 2 × lines / stabs. Needs 1 ≤ stabs ≤ 2 × lines.
Instance gapGrid(int lines, int stabs);
std::int64_t gapGridSize(int lines, int stabs);

} // namespace stablab

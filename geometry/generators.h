#pragma once

#include "geometry/instance.h"

#include <cstdint>

namespace stablab {

/// `count` shapes on a quarter-unit grid, on a board that grows with the count. From two shapes on, `classify`
/// gives `kind`.
Instance randomInstance(Kind kind, int count, std::uint64_t seed);

/// Row j of `rows` holds j disjoint horizontal segments that share the width equally. The optimum is `rows`.
Instance harmonicRows(int rows);

/// `lines` listed lines each way, and every box that meets exactly `stabs` of them. The LP is at most
/// 2 × lines / stabs. Needs 1 ≤ stabs ≤ 2 × lines.
Instance gapGrid(int lines, int stabs);
std::int64_t gapGridSize(int lines, int stabs);

} // namespace stablab

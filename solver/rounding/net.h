#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// A line of a net, and a shape that no other line of the net stabs.
struct NetStep {
    LineId line;
    ShapeId forcedBy;
};

/// The cheapest lines of one axis that stab a given set of shapes.
struct Net {
    std::vector<NetStep> steps; ///< In order of position.
    double cost = 0;
};

bool hasEqualWeights(const Incidence& incidence, Axis axis);

/// Shapes that no line of this axis stabs are skipped. The result has no redundant line, not even one of weight 0.
/// Takes O(n + m), by a greedy pass if the axis's weights are all equal, and otherwise by dynamic programming.
Net cheapestNet(const Incidence& incidence, Axis axis, const std::vector<ShapeId>& shapes);

} // namespace stablab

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

/// Shapes that no line of this axis stabs are passed over. No line of the result is superfluous, not even a free one.
/// O(n + m): greedy if the axis's weights are all equal, otherwise a dynamic programme.
Net cheapestNet(const Incidence& incidence, Axis axis, const std::vector<ShapeId>& shapes);

} // namespace stablab

#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// Fixes the LP value of one candidate line, from 0 to 1.
struct Pin {
    LineRef line;
    Rational value;

    bool operator==(const Pin&) const = default;
};

/// At most one for each line.
using Pins = std::vector<Pin>;

/// The candidate line at exactly that position, if there is one.
std::optional<LineRef> lineAt(const Incidence& incidence, Axis axis, const Rational& at);
/// Null if the line is not pinned.
const Pin* pinOn(const Pins& pins, LineRef line);

/// The first shape whose lines are all pinned, to values that add up to less than 1. The LP has a solution with these
/// pins exactly if there is no such shape. A shape that no line stabs does not count.
std::optional<ShapeId> starvedShape(const Incidence& incidence, const Pins& pins);

/// The least value to which a line can be pinned without making the LP infeasible, given the other pins.
struct PinFloor {
    Rational value;
    /// The shape whose constraint a lower value would violate. Set only if `value` is above 0.
    std::optional<ShapeId> shape;
};
PinFloor floorOf(const Incidence& incidence, const Pins& pins, LineRef line);

} // namespace stablab

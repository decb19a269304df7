#pragma once

#include "geometry/instance.h"

#include <cstdint>
#include <map>

namespace stablab {

/// A change of coordinates that preserves which lines stab which shapes, and therefore the LP and the optimum.
struct Disguise {
    /// Maps each coordinate of the instance to its new value. The map of each axis is strictly increasing or strictly
    /// decreasing.
    PerAxis<std::map<Rational, Rational>> moved;
    /// Whether x and y are swapped after `moved` has been applied.
    bool transposed = false;

    Shape operator()(const Shape& shape) const;
    /// The new axis and position of one of the instance's listed lines.
    std::pair<Axis, Rational> operator()(Axis axis, const Rational& at) const;
};

/// Makes `count` random disguises that preserve the instance's kind. On each axis the disguised copies and the original
/// occupy disjoint ranges, so a line that stabs a shape of one copy stabs no shape of another. The instance must have
/// at least one shape.
std::vector<Disguise> disguisesOf(const Instance& instance, int count, std::uint64_t seed);

} // namespace stablab

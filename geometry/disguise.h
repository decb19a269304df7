#pragma once

#include "geometry/instance.h"

#include <cstdint>
#include <map>

namespace stablab {

/// Gives an instance other coordinates and keeps which lines stab which shapes, so its LP and its optimum stay.
struct Disguise {
    /// For each coordinate of the instance. It rises or falls throughout.
    PerAxis<std::map<Rational, Rational>> moved;
    /// Whether x and y then change places.
    bool transposed = false;

    Shape operator()(const Shape& shape) const;
    /// Where a listed line goes.
    std::pair<Axis, Rational> operator()(Axis axis, const Rational& at) const;
};

/// Each keeps the instance's kind. On each axis they lie apart from each other and from the instance, so a line that
/// stabs anything in one stabs nothing in another. There must be a shape.
std::vector<Disguise> disguisesOf(const Instance& instance, int count, std::uint64_t seed);

} // namespace stablab

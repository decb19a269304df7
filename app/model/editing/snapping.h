#pragma once

#include "app/model/editing/selection.h"

namespace stablab {

struct SnapSettings {
    Rational gridStep{1, 4};
    bool toGrid = true;
    bool toShapes = true;
};

enum class SnapRule { Free, Grid, OtherShape, OtherLine };

struct Snap {
    /// For another shape or line, the very number that the other object has.
    Rational at;
    SnapRule rule = SnapRule::Free;
};

/// Turns positions of the pointer into exact coordinates. O(n + m) for each.
class Snapper {
public:
    /// `pixel` is the length of one pixel along each axis of the plane. What is in `moving` is not snapped to.
    Snapper(const Drawing& drawing, SnapSettings settings, PerAxis<double> pixel, Selection moving = {})
        : drawing_(drawing), settings_(std::move(settings)), pixel_(pixel), moving_(std::move(moving)) {}

    Snap point(Axis axis, double at) const;

    struct Shift {
        Rational by;
        /// Where the end that snapped lands.
        Snap snap;
    };
    /// Moves an interval by about `wanted`, so that either end meets another object, or else its low end the grid.
    Shift interval(Axis axis, const Interval& extent, double wanted) const;

private:
    std::optional<Snap> nearestObject(Axis axis, double at) const;
    Snap onGrid(Axis axis, double at) const;

    const Drawing& drawing_;
    SnapSettings settings_;
    PerAxis<double> pixel_;
    Selection moving_;
};

} // namespace stablab

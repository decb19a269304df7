#pragma once

#include "geometry/instance.h"
#include "geometry/random.h"

namespace stablab {

/// Proposes shapes like those of one drawing, within about its extent, on a grid of about a quarter of their size.
class Moves {
public:
    /// The drawing must have a shape.
    Moves(const Instance& drawing, Random& random);

    /// A step or a few away, or a step longer or shorter where the kind allows it.
    Shape nudged(const Shape& shape);
    /// Anywhere on the board, often touching or in line with one of `others`.
    Shape anywhere(const Shape& like, const PerShape<Shape>& others);
    /// How far a shape has moved, in steps.
    double distance(const Shape& from, const Shape& to) const;
    bool keepsKind(const Instance& instance) const { return classify(instance.shapes) == kind_; }

private:
    Shape resized(Shape shape);
    Interval placed(const Interval& extent, Axis axis, double low) const;

    Random& random_;
    Kind kind_;
    PerAxis<Rational> step_;
    PerAxis<double> low_;
    PerAxis<double> high_;
};

} // namespace stablab

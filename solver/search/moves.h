#pragma once

#include "geometry/instance.h"
#include "geometry/random.h"

namespace stablab {

/// Proposes random shapes for the searches. They resemble the shapes of one drawing, stay roughly within its bounding
/// box, and lie on a grid whose step is about a quarter of a shape's size.
class Moves {
public:
    /// The drawing must have a shape.
    Moves(const Instance& drawing, Random& random);

    /// The shape moved by a few grid steps, or lengthened or shortened by one or two steps if the kind allows it.
    Shape nudged(const Shape& shape);
    /// A shape similar to `like` at a random position, often touching or aligned with one of `others`.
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

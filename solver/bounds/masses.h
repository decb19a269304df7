#pragma once

// Constructs instances with a large integrality gap by choosing the fractional solution first. Each line gets an
// integer mass, which stands for the LP value mass / `whole`. A shape is allowed if the masses of its lines add up to
// at least `whole`. The LP value is then at most the total mass / `whole`, and greedy counting bounds the optimum from
// below.
//
// Every integral solution falls into one of a few cases, according to the largest mass that it avoids on each axis.
// - Squares. If a unit interval of mass t on the x-axis contains no chosen line, then every unit interval of mass at
//   least `whole` − t on the y-axis must contain one.
// - Segments. Let a and b be the masses of the heaviest vertical and horizontal lines that are not chosen. The chosen
//   vertical lines must include every line heavier than a, and meet every run of consecutive lines with total mass at
//   least `whole` − b. The same holds for the horizontal lines, with a and b exchanged.

#include "geometry/instance.h"

namespace stablab {

struct MassDesign {
    struct Mass {
        int at = 0;
        int amount = 0;
    };
    using Masses = std::vector<Mass>;

    /// UnitSquares or Segments. For segments only the order of the masses counts.
    Kind kind = Kind::UnitSquares;
    /// A square's side, in steps of position.
    int side = 4;
    int whole = 2;
    /// In order of position.
    PerAxis<Masses> masses;

    int total() const;
    int caseCount() const { return kind == Kind::Segments ? whole * whole : whole; }
    /// The fewest lines that a solution in one case needs. In the notation at the top of this file, `which` is t for
    /// squares and a × `whole` + b for segments.
    int linesIn(int which) const;
    /// A lower bound on the optimum of `instance()`.
    int optimum() const;
    /// A lower bound on the integrality gap of `instance()`.
    double gap() const { return static_cast<double>(optimum() * whole) / std::max(1, total()); }

    /// The left ends of `level` disjoint unit intervals whose least mass is as large as it can be.
    std::vector<int> intervalsOfLevel(Axis axis, int level) const;
    /// Builds the instance, with only those allowed shapes that the counting argument needs.
    Instance instance() const;
};

} // namespace stablab

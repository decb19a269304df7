#pragma once

// Instances with a large gap, from a fractional solution that is chosen first: lines get whole masses, and every shape
// that collects `whole` is allowed. The LP is then at most the mass over `whole`, and the optimum is a greedy count.
//
// Any solution falls into one of a few cases, by the most mass that it leaves untouched on each axis.
// - Squares. If a unit interval of mass t is free of vertical lines, all of mass `whole` − t need horizontal ones.
// - Segments. If a vertical line of mass a and a horizontal one of mass b are the heaviest left out, the vertical lines
//   must include all that are heavier, and meet every run of mass `whole` − b; and likewise the horizontal ones.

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
    /// The fewest lines in one case. For squares it is t; for segments, a × `whole` + b.
    int linesIn(int which) const;
    /// Of `instance()`, at least.
    int optimum() const;
    /// Of `instance()`, at least.
    double gap() const { return static_cast<double>(optimum() * whole) / std::max(1, total()); }

    /// The left ends of `level` disjoint unit intervals whose least mass is as large as it can be.
    std::vector<int> intervalsOfLevel(Axis axis, int level) const;
    /// Only the shapes that the argument uses.
    Instance instance() const;
};

} // namespace stablab

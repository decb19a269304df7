#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// A primal and a dual solution, neither of which need be feasible. `values` holds the lines' primal variables, and
/// `prices` holds the shapes' dual variables.
struct Guess {
    Guess() = default;
    /// Sets every variable to 0.
    explicit Guess(const Incidence& incidence)
        : values{PerLine<double>(incidence.weights.x.size()), PerLine<double>(incidence.weights.y.size())},
          prices(incidence.spans.size()) {}

    PerAxis<PerLine<double>> values;
    PerShape<double> prices;
};

/// The cover of each shape r: x(r) + y(r), the left-hand side of its constraint.
inline PerShape<double> coverOf(const Incidence& incidence, const PerAxis<PerLine<double>>& values) {
    PerShape<double> cover = sumsOverShapes(incidence.spans, Axis::X, values.x);
    const PerShape<double> more = sumsOverShapes(incidence.spans, Axis::Y, values.y);
    for (const ShapeId shape : cover.ids())
        cover[shape] += more[shape];
    return cover;
}

} // namespace stablab

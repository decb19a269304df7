#pragma once

#include "geometry/incidence.h"

namespace stablab {

/// Values for the lines and prices for the shapes, which need not be feasible.
struct Guess {
    Guess() = default;
    /// All 0.
    explicit Guess(const Incidence& incidence)
        : values{PerLine<double>(incidence.weights.x.size()), PerLine<double>(incidence.weights.y.size())},
          prices(incidence.spans.size()) {}

    PerAxis<PerLine<double>> values;
    PerShape<double> prices;
};

/// x(r) + y(r) for each shape.
inline PerShape<double> coverOf(const Incidence& incidence, const PerAxis<PerLine<double>>& values) {
    PerShape<double> cover = sumsOverShapes(incidence.spans, Axis::X, values.x);
    const PerShape<double> more = sumsOverShapes(incidence.spans, Axis::Y, values.y);
    for (const ShapeId shape : cover.ids())
        cover[shape] += more[shape];
    return cover;
}

} // namespace stablab

#pragma once

#include "geometry/instance.h"

namespace stablab {

/// The candidate lines of one axis that stab a shape, for both axes.
using Spans = PerAxis<LineRange>;

/// Which lines stab which shapes. The candidate lines are sorted, so each shape reduces to two ranges of line indices,
/// and the solver can work on those without comparing coordinates.
struct Incidence {
    Kind kind = Kind::HorizontalSegments;
    /// Whether the shapes are all squares, but not all of one size. Their kind is then Rectangles.
    bool unequalSquares = false;
    bool continuous = true;
    /// The candidate lines. A continuous instance has one through the middle of each maximal clique of the shapes'
    /// projections. A discrete instance has its listed lines, of which only the cheapest is kept at each position.
    PerAxis<PerLine<Line>> lines;
    /// The lines' weights as doubles.
    PerAxis<PerLine<double>> weights;
    PerShape<Spans> spans;
    /// Per shape, the axis whose lines cross the shape at right angles: Y for a vertical segment, and X for any other
    /// shape.
    PerShape<Axis> crossing;
    /// The shapes that no listed line stabs. The solver leaves them out and solves the rest.
    std::vector<ShapeId> unstabbable;

    bool stabbable(ShapeId shape) const { return spans[shape].x.size() + spans[shape].y.size() > 0; }
    bool stabs(LineRef line, ShapeId shape) const { return spans[shape][line.axis].contains(line.id); }
    double weightOf(Axis axis, const std::vector<LineId>& some) const;
    double weightOf(const LineSet& some) const { return weightOf(Axis::X, some.x) + weightOf(Axis::Y, some.y); }
    /// Per shape, how many of the given lines of one axis stab it.
    PerShape<int> stabCounts(Axis axis, const std::vector<LineId>& some) const;
};

/// O((n + m) log(n + m)) for n shapes and m listed lines.
Incidence buildIncidence(const Instance& instance);

/// Per shape, the sum of `values` over the lines of one axis that stab it. O(n + m), by prefix sums.
template <class Number>
PerShape<Number> sumsOverShapes(const PerShape<Spans>& spans, Axis axis, const PerLine<Number>& values) {
    PerLine<Number> before(values.size() + 1);
    for (const LineId line : values.ids())
        before[line + 1] = before[line] + values[line];
    PerShape<Number> sums(spans.size());
    for (const ShapeId shape : spans.ids())
        sums[shape] = before[spans[shape][axis].stop] - before[spans[shape][axis].first];
    return sums;
}

/// Per line of one axis, the sum of `values` over the shapes that it stabs. O(n + m), by a difference array.
template <class Number>
PerLine<Number> sumsOverLines(const Incidence& incidence, Axis axis, const PerShape<Number>& values) {
    PerLine<Number> sums(incidence.weights[axis].size() + 1);
    for (const ShapeId shape : incidence.spans.ids()) {
        if (const LineRange span = incidence.spans[shape][axis]; !span.empty()) {
            sums[span.first] += values[shape];
            sums[span.stop] -= values[shape];
        }
    }
    for (const LineId line : incidence.weights[axis].ids())
        sums[line + 1] += sums[line];
    sums.pop_back();
    return sums;
}

} // namespace stablab

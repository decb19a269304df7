#pragma once

#include "geometry/axis.h"
#include "geometry/ids.h"
#include "geometry/rational.h"

#include <optional>
#include <vector>

namespace stablab {

/// A closed interval, low ≤ high.
struct Interval {
    Rational low;
    Rational high;

    static Interval between(const Rational& a, const Rational& b) { return b < a ? Interval{b, a} : Interval{a, b}; }
    Rational length() const { return high - low; }
    bool isPoint() const { return low == high; }
    bool contains(const Rational& at) const { return low <= at && at <= high; }
    bool operator==(const Interval&) const = default;
};

/// A closed axis-parallel box. A segment or a point is a box with no width or height.
using Shape = PerAxis<Interval>;

Shape unitSquareAt(const Rational& left, const Rational& bottom);
Shape translated(const Shape& shape, const PerAxis<Rational>& offset);

/// The line x = at or y = at. The container that holds the line determines its axis.
struct Line {
    Rational at;
    Rational weight = 1;
    bool operator==(const Line&) const = default;
};

struct Instance {
    PerShape<Shape> shapes;
    /// The listed lines, in any order. Only these may be used. If there is no list, the instance is continuous: any
    /// line may be used, with weight 1.
    std::optional<PerAxis<std::vector<Line>>> lines;

    bool operator==(const Instance&) const = default;
};

enum class Kind { HorizontalSegments, VerticalSegments, Segments, UnitSquares, Rectangles };

/// The first enumerator of `Kind` that describes all the shapes. Boxes that are all the same size count as unit
/// squares, since scaling the axes turns them into unit squares.
Kind classify(const PerShape<Shape>& shapes);
const char* kindName(Kind kind);

} // namespace stablab

#pragma once

#include "geometry/instance.h"

#include <array>
#include <memory>

namespace stablab {

using Point = PerAxis<Rational>;

/// An exact affine map of the plane: CGAL's, behind a handle that is cheap to copy and to compile against.
class AffineMap {
public:
    /// (x, y) ↦ (a x + c y + e, b x + d y + f), in the order a … f, as Ipe and PostScript write it.
    using Entries = std::array<Rational, 6>;

    /// The identity.
    AffineMap() = default;
    explicit AffineMap(const Entries& entries);
    static AffineMap translation(const Point& offset);
    static AffineMap scaling(const Rational& factor);
    /// Turns the interval, on one axis, end for end.
    static AffineMap mirror(Axis axis, const Interval& about);
    /// Mirrors in the diagonal through a point.
    static AffineMap transposition(const Point& fixed);

    Entries entries() const;
    /// Whether it turns axis-parallel lines into axis-parallel lines.
    bool keepsAxes() const;

    Point operator()(const Point& point) const;
    /// Needs `keepsAxes`.
    Shape operator()(const Shape& shape) const;
    /// Where the line of one axis at `at` goes. Needs `keepsAxes`, and a map that can be inverted.
    std::pair<Axis, Rational> operator()(Axis axis, const Rational& at) const;
    /// First `inner`, then this.
    AffineMap operator*(const AffineMap& inner) const;

private:
    struct Exact;
    std::shared_ptr<const Exact> exact_; ///< Null for the identity.
};

} // namespace stablab

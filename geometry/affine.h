#pragma once

#include "geometry/instance.h"

#include <array>
#include <memory>

namespace stablab {

using Point = PerAxis<Rational>;

/// An exact affine map of the plane. It wraps CGAL's map in a handle that is cheap to copy and keeps CGAL's headers out
/// of this one.
class AffineMap {
public:
    /// (x, y) ↦ (a x + c y + e, b x + d y + f), in the order a … f, as Ipe and PostScript write it.
    using Entries = std::array<Rational, 6>;

    /// The identity.
    AffineMap() = default;
    explicit AffineMap(const Entries& entries);
    static AffineMap translation(const Point& offset);
    static AffineMap scaling(const Rational& factor);
    /// The reflection that reverses one axis and swaps the two ends of the interval `about`.
    static AffineMap mirror(Axis axis, const Interval& about);
    /// The reflection in the line of slope 1 through `fixed`, which exchanges the axes.
    static AffineMap transposition(const Point& fixed);

    Entries entries() const;
    /// Whether the map takes axis-parallel lines to axis-parallel lines.
    bool keepsAxes() const;

    Point operator()(const Point& point) const;
    /// Needs `keepsAxes`.
    Shape operator()(const Shape& shape) const;
    /// The axis and position of the image of the line of `axis` at `at`. The map must be invertible and satisfy
    /// `keepsAxes`.
    std::pair<Axis, Rational> operator()(Axis axis, const Rational& at) const;
    /// The composition that applies `inner` first and this map second.
    AffineMap operator*(const AffineMap& inner) const;

private:
    struct Exact;
    std::shared_ptr<const Exact> exact_; ///< Null for the identity.
};

} // namespace stablab

#include "geometry/affine.h"

#include "geometry/kernel.h"

namespace stablab {

struct AffineMap::Exact {
    Kernel::Aff_transformation_2 map;
};

AffineMap::AffineMap(const Entries& entries) {
    const auto at = [&](int i) { return entries[i].exact().value; };
    exact_ = std::make_shared<const Exact>(Exact{{at(0), at(2), at(4), at(1), at(3), at(5)}});
}

AffineMap AffineMap::translation(const Point& offset) {
    AffineMap shift; // CGAL applies this form without multiplying, and a drag applies it to every selected shape.
    shift.exact_ = std::make_shared<const Exact>(
        Exact{{CGAL::TRANSLATION, Kernel::Vector_2(offset.x.exact().value, offset.y.exact().value)}});
    return shift;
}

AffineMap AffineMap::scaling(const Rational& factor) {
    return AffineMap({factor, 0, 0, factor, 0, 0});
}

AffineMap AffineMap::mirror(Axis axis, const Interval& about) {
    const Point factor = Point::oriented(axis, -1, 1);
    const Point shift = Point::oriented(axis, about.low + about.high, 0);
    return AffineMap({factor.x, 0, 0, factor.y, shift.x, shift.y});
}

AffineMap AffineMap::transposition(const Point& fixed) {
    return AffineMap({0, 1, 1, 0, fixed.x - fixed.y, fixed.y - fixed.x});
}

AffineMap::Entries AffineMap::entries() const {
    if (!exact_)
        return {1, 0, 0, 1, 0, 0};
    const auto at = [&](int row, int column) { return Rational(Rational::Exact{exact_->map.m(row, column)}); };
    return {at(0, 0), at(1, 0), at(0, 1), at(1, 1), at(0, 2), at(1, 2)};
}

bool AffineMap::keepsAxes() const {
    const auto zero = [&](int row, int column) { return CGAL::is_zero(exact_->map.m(row, column)); };
    return !exact_ || (zero(0, 1) && zero(1, 0)) || (zero(0, 0) && zero(1, 1));
}

Point AffineMap::operator()(const Point& point) const {
    if (!exact_)
        return point;
    const Kernel::Point_2 image = exact_->map(Kernel::Point_2(point.x.exact().value, point.y.exact().value));
    return {Rational(Rational::Exact{image.x()}), Rational(Rational::Exact{image.y()})};
}

Shape AffineMap::operator()(const Shape& shape) const {
    const Point a = (*this)(Point{shape.x.low, shape.y.low});
    const Point b = (*this)(Point{shape.x.high, shape.y.high});
    return {Interval::between(a.x, b.x), Interval::between(a.y, b.y)};
}

std::pair<Axis, Rational> AffineMap::operator()(Axis axis, const Rational& at) const {
    const Shape piece = (*this)(Shape::oriented(axis, {at, at}, {0, 1}));
    const Axis image = piece.x.isPoint() ? Axis::X : Axis::Y;
    return {image, piece[image].low};
}

AffineMap AffineMap::operator*(const AffineMap& inner) const {
    if (!exact_ || !inner.exact_)
        return exact_ ? *this : inner;
    AffineMap product;
    product.exact_ = std::make_shared<const Exact>(Exact{exact_->map * inner.exact_->map});
    return product;
}

} // namespace stablab

#include "geometry/instance.h"

#include <algorithm>

namespace stablab {

Shape unitSquareAt(const Rational& left, const Rational& bottom) {
    return {{left, left + 1}, {bottom, bottom + 1}};
}

Shape translated(const Shape& shape, const PerAxis<Rational>& offset) {
    Shape moved;
    for (const Axis axis : axes)
        moved[axis] = {shape[axis].low + offset[axis], shape[axis].high + offset[axis]};
    return moved;
}

Kind classify(const PerShape<Shape>& shapes) {
    const auto all = [&](auto holds) { return std::all_of(shapes.begin(), shapes.end(), holds); };
    if (all([](const Shape& shape) { return shape.y.isPoint(); }))
        return Kind::HorizontalSegments;
    if (all([](const Shape& shape) { return shape.x.isPoint(); }))
        return Kind::VerticalSegments;
    if (all([](const Shape& shape) { return shape.x.isPoint() || shape.y.isPoint(); }))
        return Kind::Segments;
    const Rational width = shapes.front().x.length();
    const Rational height = shapes.front().y.length();
    if (all([&](const Shape& shape) { return shape.x.length() == width && shape.y.length() == height; }))
        return Kind::UnitSquares;
    return Kind::Rectangles;
}

const char* kindName(Kind kind) {
    switch (kind) {
    case Kind::HorizontalSegments: return "horizontal-segments";
    case Kind::VerticalSegments: return "vertical-segments";
    case Kind::Segments: return "segments";
    case Kind::UnitSquares: return "unit-squares";
    case Kind::Rectangles: break;
    }
    return "rectangles";
}

} // namespace stablab

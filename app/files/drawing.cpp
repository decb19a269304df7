#include "app/files/drawing.h"

#include "geometry/number_text.h"

#include <algorithm>

namespace stablab {

Drawing Drawing::of(const Instance& instance, const QString& title) {
    Drawing drawing{.info = {.title = title, .discrete = instance.lines.has_value()}};
    for (const Shape& shape : instance.shapes)
        drawing.shapes.push_back({shape});
    if (instance.lines)
        for (const Axis axis : axes)
            for (const Line& line : (*instance.lines)[axis])
                drawing.lines.push_back({axis, line.at, line.weight});
    return drawing;
}

Instance Drawing::instance() const {
    Instance plain;
    plain.shapes.reserve(shapes.size());
    for (const DrawnShape& shape : shapes)
        plain.shapes.push_back(shape.box);
    if (info.discrete) {
        plain.lines.emplace();
        for (const DrawnLine& line : lines)
            (*plain.lines)[line.axis].push_back({line.at, line.weight});
    }
    return plain;
}

Drawing Drawing::withShapes(const PerShape<Shape>& boxes) const {
    Drawing drawing = *this;
    drawing.info.pins = {};
    drawing.shapes.resize(boxes.size());
    for (const ShapeId id : boxes.ids())
        drawing.shapes[id].box = boxes[id];
    return drawing;
}

bool sameProblem(const Drawing& a, const Drawing& b) {
    return &a == &b || (a.info.discrete == b.info.discrete && a.lines == b.lines &&
                        std::ranges::equal(a.shapes, b.shapes, {}, &DrawnShape::box, &DrawnShape::box));
}

Rational checkedWeight(const Rational& weight) {
    static const Rational least(1, 1'000'000);
    static const Rational most(1'000'000);
    if (weight < Rational())
        throw NumberError("the weight " + exactText(weight) + " is negative");
    if (weight != Rational() && (weight < least || weight > most))
        throw NumberError("the weight " + exactText(weight) + " is outside the limit: 0, or from 1e-6 to 1e6");
    return weight;
}

} // namespace stablab

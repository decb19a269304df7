#include "solver/search/moves.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

/// A power of two near a quarter of the median shape's longer side.
Rational stepFor(const PerShape<Shape>& shapes) {
    std::vector<double> sizes;
    for (const Shape& shape : shapes)
        sizes.push_back(std::max(shape.x.length(), shape.y.length()).toDouble());
    std::sort(sizes.begin(), sizes.end());
    const double typical = sizes[sizes.size() / 2] > 0 ? sizes[sizes.size() / 2] : 2;
    const int exponent = static_cast<int>(std::clamp(std::round(std::log2(typical / 4)), -40.0, 40.0));
    const std::int64_t power = std::int64_t{1} << std::abs(exponent);
    return exponent < 0 ? Rational(1, power) : Rational(power, 1);
}

} // namespace

Moves::Moves(const Instance& drawing, Random& random) : random_(random), kind_(classify(drawing.shapes)) {
    for (const Axis axis : axes) {
        step_[axis] = kind_ == Kind::UnitSquares ? drawing.shapes.front()[axis].length() / 4 : stepFor(drawing.shapes);
        low_[axis] = drawing.shapes.front()[axis].low.toDouble();
        high_[axis] = low_[axis];
        for (const Shape& shape : drawing.shapes) {
            low_[axis] = std::min(low_[axis], shape[axis].low.toDouble());
            high_[axis] = std::max(high_[axis], shape[axis].high.toDouble());
        }
        const double lacking = std::max(0.0, 20 * step_[axis].toDouble() - (high_[axis] - low_[axis]));
        low_[axis] -= lacking / 2;
        high_[axis] += lacking / 2;
    }
}

Interval Moves::placed(const Interval& extent, Axis axis, double low) const {
    const Rational length = extent.length();
    const Rational start =
        Rational::nearest(std::max(low_[axis], std::min(low, high_[axis] - length.toDouble())), step_[axis]);
    return {start, start + length};
}

Shape Moves::resized(Shape shape) {
    const Axis axis = random_.coin() ? Axis::X : Axis::Y;
    const Rational length =
        shape[axis].length() + step_[axis] * (random_.coin() ? random_.between(1, 2) : -random_.between(1, 2));
    if (kind_ == Kind::UnitSquares || shape[axis].isPoint() || length <= 0 ||
        length.toDouble() > high_[axis] - low_[axis])
        return shape;
    const Rational low = random_.coin() ? shape[axis].low : shape[axis].high - length;
    shape[axis] = placed({0, length}, axis, low.toDouble());
    return shape;
}

Shape Moves::nudged(const Shape& shape) {
    if (Shape changed = resized(shape); changed != shape && random_.coin())
        return changed;
    const Axis axis = random_.coin() ? Axis::X : Axis::Y;
    const int steps = (random_.coin() ? 1 : -1) * (random_.coin() ? 1 : random_.between(2, 4));
    Shape moved = shape;
    moved[axis] = placed(shape[axis], axis, shape[axis].low.toDouble() + steps * step_[axis].toDouble());
    return moved;
}

Shape Moves::anywhere(const Shape& like, const PerShape<Shape>& others) {
    Shape shape = resized(kind_ == Kind::Segments && random_.coin() ? Shape{like.y, like.x} : like);
    for (const Axis axis : axes) {
        const Interval& guide = others[ShapeId(random_.between(0, others.count() - 1))][axis];
        const double edge = (random_.coin() ? guide.low : guide.high).toDouble();
        const double aligned = random_.coin() ? edge : edge - shape[axis].length().toDouble();
        shape[axis] = placed(shape[axis], axis,
                             random_.coin() ? aligned : low_[axis] + random_.uniform() * (high_[axis] - low_[axis]));
    }
    return shape;
}

double Moves::distance(const Shape& from, const Shape& to) const {
    double steps = 0;
    for (const Axis axis : axes)
        steps += std::max(std::abs(from[axis].low.toDouble() - to[axis].low.toDouble()),
                          std::abs(from[axis].high.toDouble() - to[axis].high.toDouble())) /
                 step_[axis].toDouble();
    return steps;
}

} // namespace stablab

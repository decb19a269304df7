#include "solver/lp/pins.h"

#include <algorithm>

namespace stablab {

namespace {

/// The sum of a shape's pinned values, if all its lines are pinned.
std::optional<Rational> sumIfAllPinned(const Incidence& incidence, const Pins& pins, ShapeId shape) {
    const int lines = incidence.spans[shape].x.size() + incidence.spans[shape].y.size();
    const auto stabs = [&](const Pin& pin) { return incidence.stabs(pin.line, shape); };
    if (lines == 0 || lines > std::ssize(pins) || std::ranges::count_if(pins, stabs) < lines)
        return std::nullopt;
    Rational sum;
    for (const Pin& pin : pins)
        if (stabs(pin))
            sum = sum + pin.value;
    return sum;
}

} // namespace

std::optional<LineRef> lineAt(const Incidence& incidence, Axis axis, const Rational& at) {
    const PerLine<Line>& lines = incidence.lines[axis];
    const auto found = std::ranges::lower_bound(lines, at, {}, &Line::at);
    if (found == lines.end() || found->at != at)
        return std::nullopt;
    return LineRef{axis, LineId(static_cast<int>(found - lines.begin()))};
}

const Pin* pinOn(const Pins& pins, LineRef line) {
    const auto found = std::ranges::find(pins, line, &Pin::line);
    return found != pins.end() ? &*found : nullptr;
}

std::optional<ShapeId> starvedShape(const Incidence& incidence, const Pins& pins) {
    for (const ShapeId shape : incidence.spans.ids())
        if (const std::optional<Rational> sum = sumIfAllPinned(incidence, pins, shape); sum && *sum < 1)
            return shape;
    return std::nullopt;
}

PinFloor floorOf(const Incidence& incidence, const Pins& pins, LineRef line) {
    Pins atZero = pins;
    std::erase_if(atZero, [&](const Pin& pin) { return pin.line == line; });
    atZero.push_back({line, 0});
    PinFloor floor;
    for (const ShapeId shape : incidence.spans.ids())
        if (const auto sum = incidence.stabs(line, shape) ? sumIfAllPinned(incidence, atZero, shape) : std::nullopt;
            sum && Rational(1) - *sum > floor.value)
            floor = {Rational(1) - *sum, shape};
    return floor;
}

} // namespace stablab

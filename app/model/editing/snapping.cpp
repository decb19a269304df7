#include "app/model/editing/snapping.h"

#include <cmath>

namespace stablab {

Snap Snapper::point(Axis axis, double at) const {
    return nearestObject(axis, at).value_or(onGrid(axis, at));
}

Snapper::Shift Snapper::interval(Axis axis, const Interval& extent, double wanted) const {
    std::optional<Shift> best;
    for (const Rational* end : {&extent.low, &extent.high})
        if (const std::optional<Snap> snap = nearestObject(axis, end->toDouble() + wanted)) {
            const Shift shift{snap->at - *end, *snap};
            if (!best || std::abs(shift.by.toDouble() - wanted) < std::abs(best->by.toDouble() - wanted))
                best = shift;
        }
    if (best)
        return *best;
    const Snap snap = onGrid(axis, extent.low.toDouble() + wanted);
    return {snap.at - extent.low, snap};
}

std::optional<Snap> Snapper::nearestObject(Axis axis, double at) const {
    if (!settings_.toShapes)
        return std::nullopt;
    // An object pulls from a few pixels away, but never so far that it hides the grid point next to it.
    double reach = 7 * pixel_[axis];
    if (settings_.toGrid)
        reach = std::min(reach, std::max(0.5 * settings_.gridStep.toDouble(), 3 * pixel_[axis]));
    std::optional<Snap> nearest;
    const auto consider = [&](const Rational& there, SnapRule rule, auto id) {
        if (const double distance = std::abs(there.toDouble() - at); distance < reach && !moving_.has(id)) {
            reach = distance;
            nearest = {there, rule};
        }
    };
    for (const ShapeId id : drawing_.shapes.ids()) {
        consider(drawing_.shapes[id].box[axis].low, SnapRule::OtherShape, id);
        consider(drawing_.shapes[id].box[axis].high, SnapRule::OtherShape, id);
    }
    for (const ListedId id : drawing_.lines.ids())
        if (drawing_.lines[id].axis == axis)
            consider(drawing_.lines[id].at, SnapRule::OtherLine, id);
    return nearest;
}

Snap Snapper::onGrid(Axis axis, double at) const {
    if (settings_.toGrid)
        return {Rational::nearest(at, settings_.gridStep), SnapRule::Grid};
    // As many decimals as the pointer can tell apart, and no more.
    return {Rational::nearest(at, Rational::fromDigits("1", static_cast<int>(std::floor(std::log10(pixel_[axis]))))),
            SnapRule::Free};
}

} // namespace stablab

#include "app/window/canvas/move_gesture.h"

#include <cmath>

namespace stablab {

Snapper Pointer::snapper(Selection moving) const {
    SnapSettings now = settings;
    if (modifiers.testFlag(Qt::ControlModifier) || modifiers.testFlag(Qt::AltModifier))
        now.toGrid = now.toShapes = false;
    return {drawing(), now, {1 / viewport.scale(Axis::X), 1 / viewport.scale(Axis::Y)}, std::move(moving)};
}

MoveGesture::MoveGesture(const Pointer& pointer, Selection grabbed)
    : grabbed_(std::move(grabbed)), startPixel_(pointer.pixel), start_(pointer.viewport.toPlane(pointer.pixel)) {}

ToolMarks MoveGesture::drag(const Pointer& pointer) {
    ToolMarks marks{.cursor = Qt::ClosedHandCursor};
    if (!offset_ && (pointer.pixel - startPixel_).manhattanLength() < dragThreshold)
        return marks;
    const Drawing& drawing = pointer.drawing();
    const Snapper snapper = pointer.snapper(pointer.document().selection());
    const QPointF wanted = pointer.viewport.toPlane(pointer.pixel) - start_;
    const auto pixelsAlong = [&](Axis axis) {
        return std::abs(coordinate(wanted, axis)) * pointer.viewport.scale(axis);
    };
    offset_.emplace();
    for (const Axis axis : axes) {
        const double along = coordinate(wanted, axis);
        const bool locked = pointer.shift() && pixelsAlong(axis) < pixelsAlong(other(axis));
        // A hand that hardly moves on an axis must not pull an off-grid shape onto the grid.
        if (locked || pixelsAlong(axis) < dragThreshold - 1)
            continue;
        const DrawnLine* line = grabbed_.lines.empty() ? nullptr : &drawing.lines[grabbed_.lines.front()];
        if (line != nullptr && line->axis != axis)
            continue;
        const Snapper::Shift shift = snapper.interval(
            axis, line != nullptr ? Interval{line->at, line->at} : drawing.shapes[grabbed_.shapes.front()].box[axis],
            along);
        (*offset_)[axis] = shift.by;
        marks.snaps[axis] = shift.snap;
    }
    pointer.document().preview(moved(drawing, pointer.document().selection(), *offset_).drawing);
    return marks;
}

bool MoveGesture::release(const Pointer& pointer) {
    if (offset_)
        pointer.document().apply("Move", moved(pointer.drawing(), pointer.document().selection(), *offset_));
    return offset_.has_value();
}

} // namespace stablab

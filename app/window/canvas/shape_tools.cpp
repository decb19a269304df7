#include "app/window/canvas/tool.h"

#include "app/window/controls/keyboard.h"

#include <cmath>

namespace stablab {
namespace {

/// A tool whose gesture makes one new shape.
class ShapeTool : public Tool {
public:
    /// `advice` is for a click that makes no shape.
    explicit ShapeTool(const char* undoName, const char* advice = "") : undoName_(undoName), advice_(advice) {}

    ToolMarks hover(const Pointer& pointer) override {
        anchor(pointer);
        return outline(pointer);
    }

    ToolMarks press(const Pointer& pointer) override {
        pointer.document().select({});
        anchor(pointer);
        return drag(pointer);
    }

    ToolMarks drag(const Pointer& pointer) override {
        ToolMarks marks = outline(pointer);
        shape_ = marks.ghost->x.isPoint() && marks.ghost->y.isPoint() ? std::nullopt : marks.ghost;
        pointer.document().preview(withShape(pointer));
        return marks;
    }

    void release(const Pointer& pointer) override {
        if (!shape_)
            emit pointer.document().notice(advice_);
        pointer.document().apply(undoName_, {withShape(pointer), {}});
    }

protected:
    /// The shape from `start_` to the pointer, as the marks' ghost.
    virtual ToolMarks outline(const Pointer& pointer) const = 0;

    ToolMarks spanning(const Pointer& pointer, PerAxis<bool> stretches) const {
        ToolMarks marks{Shape{}};
        for (const Axis axis : axes) {
            marks.snaps[axis] = stretches[axis] ? pointer.snapper().point(axis, pointer.plane(axis)) : start_[axis];
            (*marks.ghost)[axis] = Interval::between(start_[axis].at, marks.snaps[axis]->at);
        }
        return marks;
    }

    const Rational& start(Axis axis) const { return start_[axis].at; }
    QPointF pressedAt() const { return pressedAt_; }

private:
    void anchor(const Pointer& pointer) {
        pressedAt_ = pointer.viewport.toPlane(pointer.pixel);
        for (const Axis axis : axes)
            start_[axis] = pointer.snapper().point(axis, pointer.plane(axis));
    }

    Drawing withShape(const Pointer& pointer) const {
        Drawing drawing = pointer.drawing();
        if (shape_)
            drawing.shapes.push_back({*shape_});
        return drawing;
    }

    const char* undoName_;
    const char* advice_;
    PerAxis<Snap> start_;
    QPointF pressedAt_;
    std::optional<Shape> shape_;
};

class SegmentTool final : public ShapeTool {
public:
    SegmentTool() : ShapeTool("Add Segment", "Hold the button down and drag to draw a segment.") {}

private:
    Info info() const override {
        return {ActionId::Segment, "Segment", "S",
                QString("Drag to draw a segment; it locks to the nearer axis. %1 suspends snapping").arg(controlKey)};
    }

    ToolMarks outline(const Pointer& pointer) const override {
        const QPointF way = pointer.viewport.toPlane(pointer.pixel) - pressedAt();
        const bool level =
            std::abs(way.x()) * pointer.viewport.scale(Axis::X) >= std::abs(way.y()) * pointer.viewport.scale(Axis::Y);
        return spanning(pointer, {level, !level});
    }
};

class RectangleTool final : public ShapeTool {
public:
    RectangleTool() : ShapeTool("Add Rectangle", "Hold the button down and drag to draw a rectangle.") {}

private:
    Info info() const override {
        return {ActionId::Rectangle, "Rectangle", "R",
                QString("Drag from corner to corner to draw a rectangle, with Shift a square. %1 suspends snapping")
                    .arg(controlKey)};
    }
    ToolMarks outline(const Pointer& pointer) const override {
        ToolMarks marks = spanning(pointer, {true, true});
        if (!pointer.shift())
            return marks;
        Shape& box = *marks.ghost;
        const Axis shorter = box.x.length() < box.y.length() ? Axis::X : Axis::Y;
        const Rational side = box[other(shorter)].length();
        const Rational from = start(shorter);
        box[shorter] = Interval::between(from, pointer.plane(shorter) < from.toDouble() ? from - side : from + side);
        marks.snaps[shorter].reset();
        return marks;
    }
};

/// The best place of the gap map that the pointer is on or very near, unless snapping is suspended.
const GapMap::Place* gapPlaceAt(const Pointer& pointer) {
    const GapMap* map = pointer.session.foresight().mapWithoutPreview();
    if (map == nullptr || pointer.modifiers.testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
        return nullptr;
    const Rational half(1, 2);
    const auto place = std::find_if(map->places.rbegin(), map->places.rend(), [&](const GapMap::Place& one) {
        return grownBy(pointer.viewport.toPixels(translated(one.corners, {half, half})), 4).contains(pointer.pixel);
    });
    return place != map->places.rend() ? &*place : nullptr;
}

class SquareTool final : public ShapeTool {
public:
    SquareTool() : ShapeTool("Add Square") {}

private:
    Info info() const override {
        return {ActionId::Square, "Square", "U",
                QString("Click to place a unit square. %1 suspends snapping").arg(controlKey)};
    }

    ToolMarks outline(const Pointer& pointer) const override {
        ToolMarks marks;
        PerAxis<Rational> corner;
        const GapMap::Place* place = gapPlaceAt(pointer);
        for (const Axis axis : axes) {
            const Snapper::Shift shift = pointer.snapper().interval(axis, {0, 1}, pointer.plane(axis) - 0.5);
            corner[axis] = shift.by;
            marks.snaps[axis] = shift.snap;
            // The ends of a place may not belong to it, and they are just where a square would otherwise snap.
            if (place == nullptr)
                continue;
            const Interval& side = place->corners[axis];
            const Rational inset = std::min(side.length() / 2, pointer.settings.gridStep);
            corner[axis] = shift.by <= side.low    ? side.low + inset
                           : shift.by >= side.high ? side.high - inset
                                                   : shift.by;
            if (corner[axis] != shift.by)
                marks.snaps[axis].reset();
        }
        marks.ghost = unitSquareAt(corner.x, corner.y);
        return marks;
    }
};

} // namespace

std::unique_ptr<Tool> makeSegmentTool() {
    return std::make_unique<SegmentTool>();
}
std::unique_ptr<Tool> makeSquareTool() {
    return std::make_unique<SquareTool>();
}
std::unique_ptr<Tool> makeRectangleTool() {
    return std::make_unique<RectangleTool>();
}

} // namespace stablab

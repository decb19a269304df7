#include "app/window/canvas/move_gesture.h"
#include "app/window/canvas/picking.h"
#include "app/window/controls/keyboard.h"

namespace stablab {
namespace {

std::optional<Handle> handleAt(const Pointer& pointer) {
    constexpr double reach = 7;
    for (const Handle& handle : handlesOf(pointer.drawing(), pointer.document().selection(), pointer.viewport))
        if (distanceTo(Patch::around(spotOf(handle.pixel), reach), spotOf(pointer.pixel)) == 0)
            return handle;
    return std::nullopt;
}

Qt::CursorShape cursorOf(const Handle& handle) {
    if (handle.side.x == 0 || handle.side.y == 0)
        return handle.side.x == 0 ? Qt::SizeVerCursor : Qt::SizeHorCursor;
    return handle.side.x == handle.side.y ? Qt::SizeBDiagCursor : Qt::SizeFDiagCursor;
}

class SelectTool final : public Tool {
public:
    Info info() const override {
        return {ActionId::Select, "Select", "V",
                QString("Click or drag a band to select; Shift adds; click again for the shape underneath. Drag to "
                        "move; %1 suspends snapping")
                    .arg(controlKey)};
    }
    bool picks() const override { return true; }

    ToolMarks hover(const Pointer& pointer) override {
        if (const std::optional<Handle> handle = handleAt(pointer))
            return {.cursor = cursorOf(*handle)};
        return {.cursor = Qt::ArrowCursor};
    }

    ToolMarks press(const Pointer& pointer) override {
        Document& document = pointer.document();
        start_ = pointer.viewport.toPlane(pointer.pixel);
        startPixel_ = pointer.pixel;
        before_ = document.selection();
        move_.reset();
        resized_.reset();
        handle_ = handleAt(pointer);
        under_ = handle_ ? std::vector<Selection>() : objectsAt(pointer.drawing(), pointer.viewport, pointer.pixel);
        if (!under_.empty()) {
            // What is selected already is grabbed even if it lies under something else.
            const auto held = pointer.shift() ? under_.end() : selectedUnder();
            const Selection& grabbed = held != under_.end() ? *held : under_.front();
            document.select(pointer.shift() ? before_.united(grabbed) : held != under_.end() ? before_ : grabbed);
            move_.emplace(pointer, grabbed);
        } else if (!handle_ && !pointer.shift()) {
            document.select({});
        }
        return hover(pointer);
    }

    ToolMarks drag(const Pointer& pointer) override {
        if (move_)
            return move_->drag(pointer);
        if (!resized_ && (pointer.pixel - startPixel_).manhattanLength() < dragThreshold)
            return hover(pointer);
        if (handle_)
            return resize(pointer);
        const QPointF corner(pointer.viewport.toPixel(Axis::X, start_.x()),
                             pointer.viewport.toPixel(Axis::Y, start_.y()));
        const QRectF band = QRectF(corner, pointer.pixel).normalized();
        const Selection inside = objectsIn(pointer.drawing(), pointer.viewport, band);
        pointer.document().select(pointer.shift() ? before_.united(inside) : inside);
        return {.band = band, .cursor = Qt::ArrowCursor};
    }

    void release(const Pointer& pointer) override {
        Document& document = pointer.document();
        if (resized_)
            document.apply("Resize", {withResized(pointer), before_});
        if (!move_ || move_->release(pointer))
            return;
        if (pointer.shift())
            document.select(before_.toggled(under_.front()));
        else if (const auto held = selectedUnder(); held != under_.end())
            document.select(before_.size() > 1 ? *held : under_[(held - under_.begin() + 1) % under_.size()]);
    }

private:
    std::vector<Selection>::iterator selectedUnder() {
        return std::find_if(under_.begin(), under_.end(), [&](const Selection& one) { return before_.includes(one); });
    }

    ToolMarks resize(const Pointer& pointer) {
        ToolMarks marks{.cursor = cursorOf(*handle_)};
        const Snapper snapper = pointer.snapper(before_);
        resized_ = pointer.drawing().shapes[before_.shapes.front()].box;
        for (const Axis axis : axes) {
            if (handle_->side[axis] == 0)
                continue;
            Interval& side = (*resized_)[axis];
            const bool high = handle_->side[axis] > 0;
            marks.snaps[axis] = snapper.point(axis, (high ? side.high : side.low).toDouble() + pointer.plane(axis) -
                                                        coordinate(start_, axis));
            side = Interval::between(high ? side.low : side.high, marks.snaps[axis]->at);
        }
        pointer.document().preview(withResized(pointer));
        return marks;
    }

    Drawing withResized(const Pointer& pointer) const {
        Drawing drawing = pointer.drawing();
        drawing.shapes[before_.shapes.front()].box = *resized_;
        return drawing;
    }

    QPointF start_;
    QPointF startPixel_;
    Selection before_;
    std::vector<Selection> under_;
    std::optional<Handle> handle_;
    std::optional<Shape> resized_;
    std::optional<MoveGesture> move_;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool() {
    return std::make_unique<SelectTool>();
}

} // namespace stablab

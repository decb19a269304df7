#include "app/window/canvas/move_gesture.h"
#include "app/window/canvas/picking.h"

#include <cmath>

namespace stablab {
namespace {

/// Places a line where the button went down: vertical, unless Shift is held or the pointer is drawn sideways.
class LinePlacement {
public:
    explicit LinePlacement(const Pointer& pointer) : pixel_(pointer.pixel) {
        for (const Axis axis : axes)
            snaps_[axis] = pointer.snapper().point(axis, pointer.plane(axis));
    }

    ToolMarks marks(const Pointer& pointer) const {
        const QPointF way = pointer.pixel - pixel_;
        const bool level =
            way.manhattanLength() > 3 * dragThreshold ? std::abs(way.x()) > std::abs(way.y()) : pointer.shift();
        const Axis axis = level ? Axis::Y : Axis::X;
        ToolMarks marks{.ghostLine = DrawnLine{axis, snaps_[axis].at}};
        marks.snaps[axis] = snaps_[axis];
        return marks;
    }

private:
    QPointF pixel_;
    PerAxis<Snap> snaps_;
};

class LineTool final : public Tool {
public:
    Info info() const override {
        return {ActionId::Line, "Line", "L",
                "Click for a vertical line, Shift-click or drag sideways for a horizontal one. Drag a line to move it; "
                "double-click for its weight"};
    }
    bool editsLines() const override { return true; }

    ToolMarks hover(const Pointer& pointer) override {
        if (const std::optional<ListedId> line = listedLineAt(pointer.drawing(), pointer.viewport, pointer.pixel))
            return {.cursor = pointer.drawing().lines[*line].axis == Axis::X ? Qt::SplitHCursor : Qt::SplitVCursor};
        return LinePlacement(pointer).marks(pointer);
    }

    ToolMarks press(const Pointer& pointer) override {
        move_.reset();
        placement_.emplace(pointer);
        if (const std::optional<ListedId> line = listedLineAt(pointer.drawing(), pointer.viewport, pointer.pixel)) {
            pointer.document().select({{}, {*line}});
            move_.emplace(pointer, pointer.document().selection());
        }
        return hover(pointer);
    }

    ToolMarks drag(const Pointer& pointer) override {
        return move_ ? move_->drag(pointer) : placement_->marks(pointer);
    }

    void release(const Pointer& pointer) override {
        if (move_) {
            move_->release(pointer);
            return;
        }
        const bool converts = !pointer.drawing().info.discrete && !pointer.drawing().shapes.empty();
        const DrawnLine line = *placement_->marks(pointer).ghostLine;
        Drawing drawing = withListedLines(pointer.drawing());
        const auto same = std::find_if(drawing.lines.begin(), drawing.lines.end(),
                                       [&](const DrawnLine& l) { return l.axis == line.axis && l.at == line.at; });
        const ListedId id(static_cast<int>(same - drawing.lines.begin()));
        if (same == drawing.lines.end())
            drawing.lines.push_back(line);
        if (pointer.document().apply("Add Line", {std::move(drawing), {{}, {id}}}) && converts)
            emit pointer.document().notice("Now only given lines may be used. The candidates became given lines too.");
    }

private:
    std::optional<LinePlacement> placement_;
    std::optional<MoveGesture> move_;
};

class TryTool final : public Tool {
public:
    Info info() const override {
        return {ActionId::Try, "Try It Yourself", "T",
                "Click for a vertical line, Shift-click or drag sideways for a horizontal one. Click a line of yours "
                "to take it back"};
    }

    ToolMarks hover(const Pointer& pointer) override {
        placement_.emplace(pointer);
        existing_ = existingLineAt(pointer);
        return drag(pointer);
    }

    ToolMarks press(const Pointer& pointer) override { return hover(pointer); }

    ToolMarks drag(const Pointer& pointer) override {
        if (existing_ || pointer.drawing().info.discrete)
            return {.ghostLine = existing_, .cursor = Qt::PointingHandCursor};
        return placement_->marks(pointer);
    }

    void release(const Pointer& pointer) override {
        if (const std::optional<DrawnLine> line = drag(pointer).ghostLine)
            pointer.session.document().toggleOwnLine(line->axis, line->at);
    }

private:
    /// One of the student's lines under the pointer, or in a discrete drawing the nearest given line.
    static std::optional<DrawnLine> existingLineAt(const Pointer& pointer) {
        Drawing own;
        if (pointer.session.attempt() == nullptr) // The tool and the session change one after the other.
            return std::nullopt;
        for (const Axis axis : axes)
            for (const Rational& at : pointer.session.attempt()->lines[axis])
                own.lines.push_back({axis, at});
        const bool discrete = pointer.drawing().info.discrete;
        const Drawing& among = discrete ? pointer.drawing() : own;
        const std::optional<ListedId> line = listedLineAt(among, pointer.viewport, pointer.pixel, discrete ? 40 : 6);
        return line ? std::optional(among.lines[*line]) : std::nullopt;
    }

    std::optional<LinePlacement> placement_;
    std::optional<DrawnLine> existing_;
};

} // namespace

std::unique_ptr<Tool> makeLineTool() {
    return std::make_unique<LineTool>();
}
std::unique_ptr<Tool> makeTryTool() {
    return std::make_unique<TryTool>();
}

} // namespace stablab

#pragma once

#include "app/model/editing/snapping.h"
#include "app/model/solving/session.h"
#include "app/window/controls/action_id.h"

#include <Qt>

namespace stablab {

/// Where the pointer is, and what a tool needs to make sense of that.
struct Pointer {
    Session& session;
    const Viewport& viewport;
    const SnapSettings& settings;
    QPointF pixel;
    Qt::KeyboardModifiers modifiers;

    Document& document() const { return session.document(); }
    const Drawing& drawing() const { return session.document().drawing(); }
    double plane(Axis axis) const { return viewport.toPlane(axis, coordinate(pixel, axis)); }
    bool shift() const { return modifiers.testFlag(Qt::ShiftModifier); }
    /// Holding Ctrl or Alt suspends snapping.
    Snapper snapper(Selection moving = {}) const;
};

/// What a tool wants drawn over the picture.
struct ToolMarks {
    /// A shape or a line that a click would make.
    std::optional<Shape> ghost;
    std::optional<DrawnLine> ghostLine;
    std::optional<QRectF> band;
    /// Where the gesture has snapped.
    PerAxis<std::optional<Snap>> snaps;
    Qt::CursorShape cursor = Qt::CrossCursor;
};

/// A way to use the pointer on the canvas. A gesture is a press, any number of drags and a release, unless the canvas
/// cuts it short. It shows its work as a preview, and makes at most one undo step, at the release.
class Tool {
public:
    struct Info {
        ActionId id;
        const char* title;
        const char* key;
        QString hint;
    };

    virtual ~Tool() = default;
    virtual Info info() const = 0;

    virtual ToolMarks hover(const Pointer& pointer) = 0;
    virtual ToolMarks press(const Pointer& pointer) = 0;
    virtual ToolMarks drag(const Pointer& pointer) = 0;
    virtual void release(const Pointer& pointer) = 0;
    /// Whether it works on what is there, so that hovering explains and the selection has handles.
    virtual bool picks() const { return false; }
    /// Whether a double-click on a given line edits its weight.
    virtual bool editsLines() const { return picks(); }
};

/// A press that moves less than this many pixels is a click.
inline constexpr double dragThreshold = 4;

std::unique_ptr<Tool> makeSelectTool();
std::unique_ptr<Tool> makeSegmentTool();
std::unique_ptr<Tool> makeSquareTool();
std::unique_ptr<Tool> makeRectangleTool();
std::unique_ptr<Tool> makeLineTool();
/// Places the student's own lines, in "Try it yourself".
std::unique_ptr<Tool> makeTryTool();

} // namespace stablab

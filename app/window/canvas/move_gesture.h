#pragma once

#include "app/window/canvas/tool.h"

namespace stablab {

/// Drags the selection by one of its members, which is the one that snaps.
class MoveGesture {
public:
    MoveGesture(const Pointer& pointer, Selection grabbed);

    ToolMarks drag(const Pointer& pointer);
    /// Ends the gesture. Returns false if it was a click and not a drag.
    bool release(const Pointer& pointer);

private:
    Selection grabbed_;
    QPointF startPixel_;
    QPointF start_;
    std::optional<PerAxis<Rational>> offset_;
};

} // namespace stablab

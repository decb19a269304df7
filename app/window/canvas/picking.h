#pragma once

#include "app/figures/drawing/viewport.h"
#include "app/model/editing/selection.h"

// Hit testing: these functions find what lies under the pointer.

namespace stablab {

/// Returns the shapes at `pixel`, nearest first. Among boxes that contain the pixel, the smallest comes first.
std::vector<ShapeId> shapesAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel);
/// The nearest listed line within `reach` pixels.
std::optional<ListedId> listedLineAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel, double reach = 6);
/// The shapes under the pixel and then the listed line, each as a selection of one.
std::vector<Selection> objectsAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel);
/// The shapes that the rubber band touches.
Selection objectsIn(const Drawing& drawing, const Viewport& viewport, const QRectF& band);

struct Handle {
    QPointF pixel;
    /// For each axis, the side of the shape that the handle moves: −1 the low one, +1 the high one, 0 neither.
    PerAxis<int> side;
};

/// Returns the resize handles if exactly one shape is selected. They lie outside the shape, so they never hide it. A
/// unit square has none, because its size is fixed.
std::vector<Handle> handlesOf(const Drawing& drawing, const Selection& selection, const Viewport& viewport);

} // namespace stablab

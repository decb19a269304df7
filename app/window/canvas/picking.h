#pragma once

#include "app/figures/drawing/viewport.h"
#include "app/model/editing/selection.h"

// What lies under the pointer.

namespace stablab {

/// The nearest first. Of boxes that hold the pixel, the smallest first.
std::vector<ShapeId> shapesAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel);
/// The nearest listed line within `reach` pixels.
std::optional<ListedId> listedLineAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel, double reach = 6);
/// The shapes under the pixel and then the listed line, each as a selection of one.
std::vector<Selection> objectsAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel);
/// The shapes that the band touches.
Selection objectsIn(const Drawing& drawing, const Viewport& viewport, const QRectF& band);

struct Handle {
    QPointF pixel;
    /// Per axis, the side that it moves: −1 the low one, +1 the high one, 0 neither.
    PerAxis<int> side;
};

/// The handles of a lone selected shape. They stand outside it, so they never hide it. A unit square has none, as it is
/// to stay one.
std::vector<Handle> handlesOf(const Drawing& drawing, const Selection& selection, const Viewport& viewport);

} // namespace stablab

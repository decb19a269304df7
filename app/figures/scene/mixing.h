#pragma once

#include "app/figures/scene/scene.h"

// Interpolation between two items of a scene, for transitions.

namespace stablab {

/// Converts two items to a form in which they differ only in numbers and colours, or returns nothing if that is
/// impossible. A box becomes a polygon of four corners, clockwise from its bottom left, so that it can rotate.
std::optional<std::pair<SceneItem, SceneItem>> madeAlike(SceneItem a, SceneItem b);
/// Interpolates from `a` to `b`, which must be a pair that `madeAlike` returned.
SceneItem mixed(SceneItem a, const SceneItem& b, double share);
SceneItem faded(SceneItem item, double opacity);
/// Returns the item fully transparent and collapsed to `root`. Returns nothing for an item that cannot shrink, such as
/// text.
std::optional<SceneItem> shrunkTo(SceneItem item, QPointF root);

} // namespace stablab

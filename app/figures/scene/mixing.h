#pragma once

#include "app/figures/scene/scene.h"

// What lies between two items of a scene.

namespace stablab {

/// The two, rewritten so that they differ only in numbers and colours. Nothing if one cannot turn into the other.
/// A box turns into a polygon of four corners, clockwise from its bottom left; so it can tip over.
std::optional<std::pair<SceneItem, SceneItem>> madeAlike(SceneItem a, SceneItem b);
/// They must be alike.
SceneItem mixed(SceneItem a, const SceneItem& b, double share);
SceneItem faded(SceneItem item, double opacity);
/// Unseen, and with all its points at one place. Nothing for what cannot shrink, such as text.
std::optional<SceneItem> shrunkTo(SceneItem item, QPointF root);

} // namespace stablab

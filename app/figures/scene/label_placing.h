#pragma once

#include "app/figures/scene/scene.h"

namespace stablab {

/// Whether a curve of the scene, which is a polyline with no fill, runs through a rectangle.
bool curveCrosses(const Scene& scene, const QRectF& rect);

/// Adds a label at the nearest place to `point`, within `bounds`, where it overlaps no text and no curve that the scene
/// has so far. It prefers a place above and to the right. If there is none, the label is left out.
void addLabelNear(Scene& scene, QPointF point, Text label, const QRectF& bounds);

} // namespace stablab

#pragma once

#include "app/figures/scene/scene.h"

namespace stablab {

/// Sets all of a user's words from the top of `area`. If they need type below two thirds of the size asked for, the
/// scene is marked as crowded, and they go into as many columns as keep them largest. Returns the height used.
double addUserText(Scene& scene, const QRectF& area, const QString& text, TextStyle style);

} // namespace stablab

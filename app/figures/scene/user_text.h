#pragma once

#include "app/figures/scene/scene.h"

namespace stablab {

/// Lays out all of a user's text from the top of `area`. If that needs a font below two thirds of the requested size,
/// it sets `Scene::crowded` and uses several columns where they allow a larger font. Returns the height used.
double addUserText(Scene& scene, const QRectF& area, const QString& text, TextStyle style);

} // namespace stablab

#pragma once

#include "app/figures/scene/scene.h"

namespace stablab {

/// The scene's items, with each text that TeX's base fonts cannot set turned into the outlines of its letters.
std::vector<SceneItem> itemsForTex(const Scene& scene);

/// LaTeX source, in ASCII, for a text that `itemsForTex` has kept. No character of it is read as markup.
QString texText(const Text& label, const QString& font = "\\sffamily");

} // namespace stablab

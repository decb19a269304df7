#pragma once

#include "app/figures/scene/scene.h"

namespace stablab {

/// A scene as text that can be reviewed in a diff: one line for each item, in whole pixels.
QString sceneAsText(const Scene& scene);

} // namespace stablab

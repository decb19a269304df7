#pragma once

#include "app/figures/scene/scene.h"

namespace stablab {

/// Equal for two items that look the same. It is much quicker to make than their SVG.
QByteArray fingerprintOf(const SceneItem& item);

} // namespace stablab

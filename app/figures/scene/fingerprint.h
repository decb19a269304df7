#pragma once

#include "app/figures/scene/scene.h"

namespace stablab {

/// Returns a key that is equal for two items that look the same. It is much faster to compute than their SVG.
QByteArray fingerprintOf(const SceneItem& item);

} // namespace stablab

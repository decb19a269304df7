#pragma once

#include "app/figures/web/parts.h"
#include "app/files/drawing.h"

namespace stablab {

/// Returns the data for Try It: the shapes, and each position for a line with its weight and the shapes that it stabs.
/// The data reveals nothing about a solution.
QJsonObject taskJson(const Drawing& drawing, WebParts& parts);

} // namespace stablab

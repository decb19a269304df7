#pragma once

#include "app/figures/web/parts.h"
#include "app/files/drawing.h"

namespace stablab {

/// Try It: the shapes, and each place for a line with what it stabs and costs. It says nothing of a solution.
QJsonObject taskJson(const Drawing& drawing, WebParts& parts);

} // namespace stablab

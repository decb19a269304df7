#pragma once

#include "app/window/canvas/tool.h"

// What the editor draws over a picture, and no export has.

namespace stablab {

void addSelection(Scene& scene, const Drawing& drawing, const Selection& selection, bool withHandles,
                  const Viewport& viewport, const Theme& theme);
void addToolMarks(Scene& scene, const ToolMarks& marks, const Viewport& viewport, const Theme& theme);
/// Says how to begin.
void addEmptyHint(Scene& scene, const QRectF& plot, const Theme& theme);
/// A message across the top of an area, or across its bottom.
void addBanner(Scene& scene, const QRectF& plot, const QString& text, bool atTop, const Theme& theme);

} // namespace stablab

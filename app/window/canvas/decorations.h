#pragma once

#include "app/window/canvas/tool.h"

// These functions add the editor's overlays to a picture. Exports do not include them.

namespace stablab {

void addSelection(Scene& scene, const Drawing& drawing, const Selection& selection, bool withHandles,
                  const Viewport& viewport, const Theme& theme);
void addToolMarks(Scene& scene, const ToolMarks& marks, const Viewport& viewport, const Theme& theme);
/// Adds the hint that tells the user how to begin on an empty canvas.
void addEmptyHint(Scene& scene, const QRectF& plot, const Theme& theme);
/// Adds a message across the top or the bottom of `plot`.
void addBanner(Scene& scene, const QRectF& plot, const QString& text, const Theme& theme);

} // namespace stablab

#pragma once

#include "app/window/canvas/canvas.h"

namespace stablab {

/// Makes the canvas accessible. Its accessible children are the caption and the table rows that the web export has.
/// Each new caption, selected shape and choice in a question is announced.
void speakFor(Canvas& canvas);

} // namespace stablab

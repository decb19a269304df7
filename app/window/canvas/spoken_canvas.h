#pragma once

#include "app/window/canvas/canvas.h"

namespace stablab {

/// Gives a screen reader the caption and the rows of the web page's tables as the canvas's children, and announces each
/// new caption, selected shape and choice of a question.
void speakFor(Canvas& canvas);

} // namespace stablab

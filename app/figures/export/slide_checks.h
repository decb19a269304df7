#pragma once

#include "app/figures/export/lecture_slides.h"

namespace stablab {

/// Whether the lecturer's words would need type too small for a room, on an exported slide or on a projector of
/// 1366 × 768. It solves nothing, so the editor can ask at every keystroke.
bool overflows(const Slide& slide);

/// A sentence that names the slide if it overflows, and one if a caption is left out. `lesson` may be null.
QStringList troublesOf(const Slide& slide, int index, const SlideLesson* lesson);
QString troublesOf(const std::vector<WorkedSlide>& slides);

} // namespace stablab

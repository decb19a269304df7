#pragma once

#include "app/figures/export/lecture_slides.h"

namespace stablab {

/// Whether the lecturer's words would need type too small for a room, on an exported slide or on a projector of
/// 1366 × 768. It solves nothing, so the editor can ask at every keystroke.
bool overflows(const Slide& slide);

/// One sentence for each thing that the slide asks for and does not get: room for its words, a caption, the optimum.
/// `answer` may be null.
QStringList troublesOf(const Slide& slide, int index, const Resolved* answer);
QString troublesOf(const std::vector<WorkedSlide>& slides);

} // namespace stablab

#pragma once

#include "app/figures/export/lecture_slides.h"

namespace stablab {

/// Whether the lecturer's text would need a font too small for an audience, on an exported slide or on a projector of
/// 1366 × 768. It solves no LP, so the editor can call it at every keystroke.
bool overflows(const Slide& slide);

/// Returns one warning for each problem with one slide: overflowing text, a stale caption, an unproven optimum, or an
/// even solution that was not found. `answer` may be null.
QStringList troublesOf(const Lecture& lecture, int index, const Resolved* answer);
QString troublesOf(const std::vector<WorkedSlide>& slides);

} // namespace stablab

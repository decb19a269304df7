#pragma once

#include "app/figures/export/lecture_slides.h"
#include "app/figures/export/paper.h"

namespace stablab {

/// Lays out a lecture for reading on paper, with each step as a small picture beside its text. Of the steps that add an
/// ε-net's lines, it keeps the first, the last, and any with the lecturer's own caption. It omits the speaker's notes,
/// and the answer to a slide that sets a task.
Figure handoutFigure(const QString& title, const std::vector<WorkedSlide>& slides, Paper paper);

} // namespace stablab

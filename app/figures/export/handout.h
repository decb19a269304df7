#pragma once

#include "app/figures/export/lecture_slides.h"
#include "app/figures/export/paper.h"

namespace stablab {

/// A lecture to be read on paper: each step as a small picture beside its words. Of a net's lines it has the first and
/// the last, and any that has a caption of the lecturer's. The speaker's notes are left out, and so is the answer to a
/// slide that asks the audience.
Figure handoutFigure(const QString& title, const std::vector<WorkedSlide>& slides, Paper paper);

} // namespace stablab

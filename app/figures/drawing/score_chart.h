#pragma once

#include "app/figures/scene/theme.h"
#include "app/teaching/score_rows.h"

namespace stablab {

/// Sets the rows evenly down `area`, in type of the given size. Where there is room, each has a bar with one block
/// for each line, so that the numbers can be compared by eye.
void addScore(Scene& scene, const QRectF& area, const std::vector<ScoreRow>& rows, double size, const Theme& theme);

} // namespace stablab

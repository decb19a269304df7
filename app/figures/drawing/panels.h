#pragma once

#include "app/figures/scene/theme.h"
#include "app/teaching/step.h"

namespace stablab {

/// Numbered pseudocode up to line `current`, which is highlighted; or all of it for −1.
void addCode(Scene& scene, const QRectF& area, const QStringList& code, int current, const Theme& theme);

/// The caption over the formula or the table. Returns the height used.
double addStepColumn(Scene& scene, const QRectF& area, const Step& step, double size, const Theme& theme);

/// A card beside `pointer` that stays within `bounds`. The first line is its heading; `label` is a user's
/// text.
void addCard(Scene& scene, const QRectF& bounds, QPointF pointer, const QStringList& lines, const QString& label,
             const Theme& theme);

} // namespace stablab

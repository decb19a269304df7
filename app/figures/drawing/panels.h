#pragma once

#include "app/figures/scene/theme.h"
#include "app/figures/scene/typeset.h"
#include "app/teaching/step.h"

namespace stablab {

struct ColumnLook {
    /// The colour of a plate under the formula, if it is to have one.
    QColor plate;
    /// The distance between the caption's lines, as a multiple of their size.
    double spacing = lineSpacing;
};

/// Draws numbered pseudocode up to line `current`, which is highlighted. For −1 it draws every line.
void addCode(Scene& scene, const QRectF& area, const QStringList& code, int current, const Theme& theme);

/// Draws a step's caption, with its formula or table below. Returns the height used.
double addStepColumn(Scene& scene, const QRectF& area, const Step& step, double size, const Theme& theme,
                     const ColumnLook& look = {});

/// Draws a tooltip card beside `pointer`, within `bounds`. The first line is the heading, and `label` is a user's text.
void addCard(Scene& scene, const QRectF& bounds, QPointF pointer, const QStringList& lines, const QString& label,
             const Theme& theme);

} // namespace stablab

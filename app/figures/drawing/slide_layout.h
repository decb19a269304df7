#pragma once

#include "app/figures/drawing/layout.h"
#include "app/figures/drawing/picture.h"

namespace stablab {

/// The one layout of a step on a slide and in a talk. Within margins of 5%, the step's claim is the heading, the
/// picture is on the left, and the words run down the right from the same height on every page.
struct SlideLayout {
    /// `look` gives the colours. With `forChart`, the text column is wider than it is beside a drawing.
    SlideLayout(const QRectF& area, const Theme& look, bool forChart = false);

    Theme theme;
    QRectF frame;
    QRectF heading;
    QRectF column;
    PictureLayout picture;
};

struct SlideWords {
    Step step;
    /// The lecturer's title of the slide.
    QString title;
    /// The text from `pageNumber`.
    QString counter;
    /// The height to leave free at the bottom of the column, in the theme's units.
    double reserved = 0;
};

/// Such as "Slide 5, step 3 of 8". It leaves out the slide if that is 0, and the step unless there are several.
QString pageNumber(int slide, qsizetype step = 1, qsizetype steps = 1);
/// Writes the number in the bottom right corner of a slide that fills `frame`.
void addPageNumber(Scene& scene, const QRectF& frame, const QString& number, const Theme& look);

/// The heading, the column and, where the picture is the result, the score and any legend.
void addSlideWords(Scene& scene, const SlideLayout& layout, const SlideWords& words, const Picture& picture);

} // namespace stablab

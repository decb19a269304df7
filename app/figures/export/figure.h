#pragma once

#include "app/figures/analysis/page.h"
#include "app/figures/drawing/picture.h"

namespace stablab {

/// Pages of one size to be exported.
struct Figure {
    QString title;
    std::vector<Scene> pages;
    /// For a figure of a drawing: the drawing, and where on each page its plane lies.
    const Drawing* drawing = nullptr;
    std::optional<Viewport> viewport;
};

/// Whether a long, thin drawing may be stretched to the page.
enum class Proportions { Fitted, True };

/// One page, cropped to its ink.
Figure croppedFigure(Scene scene, const QString& title);
/// The whole drawing as `picture` shows it, under its title.
Figure pictureFigure(const Picture& picture, Proportions proportions = Proportions::Fitted);
/// An Analysis page with all its words.
Figure analysisFigure(const AnalysisPage& page, const PageContent& content);
/// One captioned 16:9 slide for each step.
Figure lessonFigure(Picture picture, const Lesson& lesson, Proportions proportions = Proportions::Fitted);

} // namespace stablab

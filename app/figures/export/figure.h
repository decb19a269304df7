#pragma once

#include "app/figures/analysis/page.h"
#include "app/figures/drawing/framing.h"

namespace stablab {

/// Pages of one size to be exported.
struct Figure {
    QString title;
    std::vector<Scene> pages;
    /// For a figure of a drawing: the drawing, and where on each page its plane lies.
    const Drawing* drawing = nullptr;
    std::optional<Viewport> viewport;
    /// Titles for a PDF reader's outline, each with its page from 0.
    std::vector<std::pair<QString, int>> bookmarks;
    /// The page to use where only one can be shown, as in a Beamer handout.
    int mainPage = 0;
    /// A warning for the user who exports the figure, or empty.
    QString notice;
    /// How large a pixel of the scenes is on paper.
    double pointsPerPixel = 1;
    /// Whether it was laid out for print: for a width, which every format must then keep, or to fill a Beamer frame.
    enum class Sized { No, ToWidth, ToFrame };
    Sized sized = Sized::No;
    /// Writers of multi-page files call this between pages. If it returns false, they cancel and return no bytes.
    std::function<bool()> goOnAfterPage = [] { return true; };
};

/// Returns a figure of one page, cropped to the bounding box of its items.
Figure croppedFigure(Scene scene, const QString& title);
/// Adds the score under `frame`, if the picture's overlays ask for it.
void addScoreBelow(Scene& scene, const QRectF& frame, const Picture& picture, const Theme& theme);

/// The whole drawing as `picture` shows it, under its title.
Figure pictureFigure(const Picture& picture, Proportions proportions = Proportions::Fitted);
/// An Analysis page with all its words.
Figure analysisFigure(const AnalysisPage& page, const PageContent& content);
inline constexpr QRectF slideFrame(0, 0, 1280, 720);

struct SlideName {
    /// If not empty, this replaces the drawing's own title.
    QString title;
    /// The slide's number in a lecture, from 1, or 0 outside a lecture.
    int number = 0;
};

/// One captioned 16:9 slide for each step. If it is stopped, pages are missing.
Figure lessonFigure(Picture picture, const Lesson& lesson, Proportions proportions = Proportions::Fitted,
                    const SlideName& name = {}, const Stop& stop = {});

} // namespace stablab

#pragma once

#include "app/figures/export/figure.h"
#include "app/teaching/frames.h"

namespace stablab {

/// One slide with its LP solved and rounded as the window would show it. It can be constructed on any thread.
struct WorkedSlide {
    /// Throws SolverError.
    explicit WorkedSlide(Slide from, const Stop& stop = {});

    Slide slide;
    /// Null if the slide has no drawing.
    std::shared_ptr<const Resolved> answer;
    /// One step for each frame that the slide shows of its drawing.
    Lesson lesson;
    /// Both are null unless the slide is an Analysis page.
    const AnalysisPage* page = nullptr;
    std::shared_ptr<const PageContent> content;

    /// The picture of its drawing, at the result.
    Picture picture() const { return pictureOf(*slide.drawing(), answer.get(), slide.view().overlays); }
};

/// Throws FileError for a lecture with no slides, and SolverError.
std::vector<WorkedSlide> workOut(const Lecture& lecture, const Stop& stop = {});
/// The inverse of `workOut`, without the lecture's title.
Lecture lectureOf(const std::vector<WorkedSlide>& slides);

/// Null unless the slide is an Analysis page.
const AnalysisPage* pageOf(const Slide& slide);
/// Returns the slide's own title, or else that of its drawing or Analysis page, or else the start of its text.
QString titleOf(const Slide& slide);
/// The title that a viewer shows for an exported lecture: the lecture's own, or else that of its first slide.
QString documentTitle(const QString& lectureTitle, const Slide& first);

/// Draws a text slide or a picture slide.
void addStillSlide(Scene& scene, const QRectF& area, const Slide& slide, const Theme& theme);
/// Draws an Analysis page. The slide's own title and text, if it has any, replace the page's title and takeaway.
void addPageSlide(Scene& scene, const QRectF& area, const WorkedSlide& worked, const Theme& theme, PageWords words);

/// One 16:9 page for each press of Page Down. `number` is printed on each, unless it is 0 or the slide is a picture.
std::vector<Scene> scenesOf(const WorkedSlide& worked, int number = 0);
/// Returns the pages of `scenesOf` for all the slides, with a bookmark for each slide.
Figure lectureFigure(const QString& title, const std::vector<WorkedSlide>& slides);

} // namespace stablab

#pragma once

#include "app/figures/export/figure.h"
#include "app/teaching/frames.h"

namespace stablab {

/// One slide, solved and resolved as the window would show it. It is safe to make on any thread.
struct WorkedSlide {
    /// Throws SolverError.
    explicit WorkedSlide(Slide from, const Stop& stop = {});

    Slide slide;
    /// Null if the slide has no drawing.
    std::shared_ptr<const Resolved> answer;
    /// One step for each frame that the slide shows of its drawing.
    Lesson lesson;
    /// If it is an Analysis page.
    const AnalysisPage* page = nullptr;
    std::shared_ptr<const PageContent> content;

    /// The picture of its drawing, at the result.
    Picture picture() const { return pictureOf(*slide.drawing(), answer.get(), slide.view().overlays); }
};

/// Throws FileError for a lecture with no slides, and SolverError.
std::vector<WorkedSlide> workOut(const Lecture& lecture, const Stop& stop = {});

/// Null unless the slide is an Analysis page.
const AnalysisPage* pageOf(const Slide& slide);
/// Its own title, or else its drawing's or its page's, or the start of its words.
QString titleOf(const Slide& slide);

/// A slide of words, or a picture.
void addStillSlide(Scene& scene, const QRectF& area, const Slide& slide, const Theme& theme);
/// A page under the slide's own title and words, if it has any.
void addPageSlide(Scene& scene, const QRectF& area, const WorkedSlide& worked, const Theme& theme, PageWords words);

/// One 16:9 page for each press of Page Down. `number` is printed on each, unless it is 0 or the slide is a picture.
std::vector<Scene> scenesOf(const WorkedSlide& worked, int number = 0);
/// All of those, with a bookmark for each slide.
Figure lectureFigure(const QString& title, const std::vector<WorkedSlide>& slides);

} // namespace stablab

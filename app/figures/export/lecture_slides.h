#pragma once

#include "app/figures/export/figure.h"
#include "app/teaching/slide_lesson.h"

namespace stablab {

/// What the exports need of one slide, worked out. It is safe to make on any thread.
struct WorkedSlide {
    /// Throws SolverError.
    explicit WorkedSlide(Slide from, const Stop& stop = {});

    Slide slide;
    /// If it has a drawing.
    std::optional<SlideLesson> lesson;
    /// If it is an Analysis page.
    const AnalysisPage* page = nullptr;
    std::shared_ptr<const PageContent> content;

    /// The picture of its drawing, at the result.
    Picture picture() const;
};

/// Throws FileError for a lecture with no slides, and SolverError.
std::vector<WorkedSlide> workOut(const Lecture& lecture, const Stop& stop = {});

/// Its own title, or else its drawing's or its page's, or the start of its words.
QString titleOf(const Slide& slide);

/// A slide of words, or a picture.
void addStillSlide(Scene& scene, const QRectF& area, const Slide& slide, const Theme& theme);
/// A page under the slide's own title and words, if it has any.
void addPageSlide(Scene& scene, const QRectF& area, const WorkedSlide& worked, const Theme& theme, PageWords words);

/// One 16:9 page for each press of Page Down.
std::vector<Scene> scenesOf(const WorkedSlide& worked);
/// All of those, with a bookmark for each slide.
Figure lectureFigure(const QString& title, const std::vector<WorkedSlide>& slides);

} // namespace stablab

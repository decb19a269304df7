#include "app/figures/export/lecture_slides.h"

#include "app/figures/drawing/slide_layout.h"
#include "app/figures/export/slide_checks.h"
#include "app/figures/scene/user_text.h"
#include "app/files/file_error.h"
#include "app/files/pinning.h"
#include "app/files/slide_runs.h"
#include "app/jobs/await_optimum.h"

namespace stablab {

WorkedSlide::WorkedSlide(Slide from, const Stop& stop) : slide(std::move(from)), page(pageOf(slide)) {
    if (slide.drawing()) {
        const auto solved =
            std::make_shared<const SolvedLp>(solveDrawing(*slide.drawing(), slide.view().solution, stop));
        const auto costs = costMapFor(slide.view(), *solved, stop);
        const auto resolveWith = [&](const std::shared_ptr<const Optimum>& optimum) {
            return std::make_shared<const Resolved>(resolve(slide.view(), Captions(slide), solved, optimum, costs));
        };
        answer = resolveWith(nullptr);
        const bool showsGap = std::ranges::any_of(framesOf(slide, answer->lesson), [&](Frame frame) {
            return answer->lesson.steps[frame.step].reveal.optimum;
        });
        if (const bool drawn = slide.view().overlays.optimum;
            drawn || showsGap || slide.view().overlays.score || page != nullptr)
            answer = resolveWith(std::make_shared<const Optimum>(
                findOptimum(*solved, secondsForOptimum(solved->incidence(), drawn), stop)));
        lesson = answer->lesson;
        keepFrames(lesson, framesOf(slide, lesson));
    }
    if (page == nullptr)
        return;
    const PageSubject subject = answer ? pageSubjectOf(*answer) : PageSubject{.betterDraws = slide.view().betterDraws};
    content = page->make(subject, restoredSettings(*page, slide.page()->settings, subject), stop);
    if (content == nullptr) // The work was cancelled.
        page = nullptr;
}

std::vector<WorkedSlide> workOut(const Lecture& lecture, const Stop& stop) {
    if (lecture.slides.empty())
        throw FileError("the lecture has no slides");
    std::vector<WorkedSlide> slides;
    for (const Slide& slide : lecture.slides)
        if (slides.empty() || !stop.due()) // Every document takes its title from the first slide.
            slides.emplace_back(slide, stop);
    return slides;
}

const AnalysisPage* pageOf(const Slide& slide) {
    return slide.page() != nullptr ? findPage(slide.page()->key) : nullptr;
}

QString titleOf(const Slide& slide) {
    const AnalysisPage* page = pageOf(slide);
    return page != nullptr && slide.title.isEmpty() ? page->title : ownTitleOf(slide);
}

QString documentTitle(const QString& lectureTitle, const Slide& first) {
    return lectureTitle.isEmpty() ? titleOf(first) : lectureTitle;
}

void addStillSlide(Scene& scene, const QRectF& area, const Slide& slide, const Theme& theme) {
    if (slide.picture())
        return scene.picture(area, *slide.picture());
    const QRectF inner = area - 0.05 * QMarginsF(area.width(), area.height(), area.width(), area.height());
    const double unit = std::min(area.height() / 720, area.width() / 1000);
    const bool alone = slide.text.isEmpty();
    const TextStyle heading{(alone ? 56 : 40) * unit, theme.ink, alone ? Align::Centre : Align::Left, true,
                            TextForm::Verbatim};
    const QRectF top = alone ? inner.adjusted(0, 0.3 * inner.height(), 0, 0)
                             : QRectF(inner.topLeft(), QSizeF(inner.width(), 92 * unit));
    if (!slide.title.isEmpty())
        addUserText(scene, top, slide.title, heading);
    if (!alone) // The words start at the same height on every slide that has a title.
        addUserText(scene, inner.adjusted(0, slide.title.isEmpty() ? 0 : 96 * unit, 0, -24 * unit), slide.text,
                    {32 * unit, theme.ink, Align::Left, false, TextForm::Verbatim});
}

void addPageSlide(Scene& scene, const QRectF& area, const WorkedSlide& worked, const Theme& theme, PageWords words) {
    addPage(scene, area, *worked.page, *worked.content, theme, {words, worked.slide.title, worked.slide.text});
}

std::vector<Scene> scenesOf(const WorkedSlide& worked, int number) {
    if (worked.slide.showsDrawing())
        return lessonFigure(worked.picture(), worked.lesson, Proportions::Fitted, {worked.slide.title, number}).pages;
    Theme theme = Theme::print();
    theme.scale = 1.15;
    Scene scene{slideFrame, theme.paper};
    if (worked.page != nullptr)
        addPageSlide(scene, slideFrame.adjusted(64, 36, -64, -56), worked, theme, PageWords::All);
    else
        addStillSlide(scene, slideFrame, worked.slide, theme);
    if (worked.slide.picture() == nullptr)
        addPageNumber(scene, slideFrame, pageNumber(number), theme);
    return {scene};
}

Lecture lectureOf(const std::vector<WorkedSlide>& slides) {
    Lecture lecture;
    for (const WorkedSlide& worked : slides)
        lecture.slides.push_back(worked.slide);
    return lecture;
}

Figure lectureFigure(const QString& title, const std::vector<WorkedSlide>& slides) {
    Figure figure{.title = documentTitle(title, slides.front().slide), .notice = troublesOf(slides)};
    const Lecture lecture = lectureOf(slides);
    for (const SlideRun& run : runsOf(lecture)) {
        const QString name = titleOf(faceOf(lecture, run));
        figure.bookmarks.emplace_back(name.isEmpty() ? placeOfSlide(lecture, run.first) : name, figure.pages.size());
        for (int index = run.first; index < run.end; ++index)
            std::ranges::move(scenesOf(slides[index], run.number), std::back_inserter(figure.pages));
    }
    return figure;
}

} // namespace stablab

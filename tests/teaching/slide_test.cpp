#include "app/figures/export/lecture_slides.h"
#include "app/figures/web/web_page.h"
#include "tests/support/testing.h"

namespace stablab {

/// What a slide shows, with no window.
class SlideTest : public QObject {
    Q_OBJECT

    static Slide segments() { return slideOf(loadDrawing(casePath("teaching-segments")).drawing, {}); }

private slots:
    void eachKindOfSlideHasItsFrames() {
        Slide slide = segments();
        const Lesson lesson = WorkedSlide(slide).lesson;
        const int lp = lesson.indexOf({Phase::Lp});
        QCOMPARE(lesson.steps.front().place.phase, Phase::Shapes);
        QCOMPARE(lesson.steps.back().place.phase, Phase::Guarantee);
        slide.as<DrawingSlide>()->script.brief = true;
        std::vector<Frame> frames = framesOf(slide, lesson);
        QCOMPARE(std::ssize(frames), lesson.result - lp + 1);
        QVERIFY(frameBeside(frames, {0}, 1) == Frame{lp});
        QVERIFY(frameBeside(frames, {lesson.result + 3}, -1) == Frame{lesson.result});
        QVERIFY(!frameBeside(frames, {lp}, -1));
        QVERIFY(!frameBeside(frames, {lesson.result}, 1));
        slide.as<DrawingSlide>()->script.show = Script::Show::View;
        slide.as<DrawingSlide>()->view.step = {Phase::Lp};
        QVERIFY(framesOf(slide, lesson) == std::vector{Frame{lp}});
        slide.as<DrawingSlide>()->script.show = Script::Show::Try;
        frames = framesOf(slide, lesson);
        QVERIFY((frames == std::vector<Frame>{{.asks = true}, {lesson.result}}));
        QVERIFY(frameBeside(frames, {lesson.result}, -1)->asks);
        QCOMPARE(scenesOf(WorkedSlide(slide)).size(), 2U);
    }

    void theBetterDistributionOutlastsSavingAndExporting() {
        Slide drawing = segments();
        drawing.as<DrawingSlide>()->view.betterDraws = true;
        const Slide page{.content = PageSlide{"draws", {}, drawing.drawing(), drawing.view()}};
        const Lecture saved = readLecture(writeLecture({.slides = {drawing, page}}), {});
        CHECK_CONTAINS(WorkedSlide(saved.slides[1]).content->prose(), "the better distribution");
        QVERIFY(webPageOf({.slides = {saved.slides[0]}}, WebPurpose::Lesson).html !=
                webPageOf({.slides = {segments()}}, WebPurpose::Lesson).html);
    }
};

STABLAB_TEST(SlideTest);

} // namespace stablab

#include "slide_test.moc"

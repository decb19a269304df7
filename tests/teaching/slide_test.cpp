#include "app/figures/export/lecture_slides.h"
#include "app/figures/web/web_page.h"
#include "tests/support/testing.h"

namespace stablab {

/// What a slide shows, with no window.
class SlideTest : public QObject {
    Q_OBJECT

    static Slide segments() { return slideOf(loadDrawing(casePath("teaching-segments")).drawing, {}); }

private slots:
    void theBetterDistributionOutlastsSavingAndExporting() {
        Slide drawing = segments();
        drawing.view.betterDraws = true;
        Slide page = drawing;
        page.page = "draws";
        const Lecture saved = readLecture(writeLecture({.slides = {drawing, page}}), {});
        CHECK_CONTAINS(WorkedSlide(saved.slides[1]).content->prose(), "the better distribution");
        QVERIFY(webPageOf({.slides = {saved.slides[0]}}, WebPurpose::Lesson).html !=
                webPageOf({.slides = {segments()}}, WebPurpose::Lesson).html);
    }
};

STABLAB_TEST(SlideTest);

} // namespace stablab

#include "slide_test.moc"

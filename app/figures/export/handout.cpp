#include "app/figures/export/handout.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/export/slide_checks.h"
#include "app/figures/scene/typeset.h"
#include "app/files/slide_runs.h"

namespace stablab {
namespace {

constexpr double stepHeight = 356;
constexpr double pageHeight = 720;

void addStepRow(PaperFlow& flow, const Picture& picture, const Step& step) {
    const QRectF band = flow.take(stepHeight).adjusted(0, 0, 0, -12);
    Theme small = flow.theme();
    small.scale = 0.78;
    small.barLength = 64;
    small.smallestType = 11;
    const QRectF side = band.adjusted(0.57 * band.width(), 0, 0, 0);
    const double title = addParagraph(flow.scene(), {side.topLeft(), QSizeF(side.width(), 54)}, step.title,
                                      flow.theme().text(20, Align::Left, true));
    const double used = addStepColumn(flow.scene(), side.adjusted(0, title + 6, 0, 0),
                                      step.ownCaption ? step : step.inFull(), 19, flow.theme());
    const Framing framing(*picture.drawing);
    PictureLayout layout = framing.layoutIn(QRectF(band).adjusted(0, 0, -0.44 * band.width(), 0), small);
    layout.legend = picture.overlays.legend ? side.adjusted(0, title + used + 16, 0, 0) : QRectF();
    layout.legendScale = 1.5;
    framing.addPicture(flow.scene(), picture, layout, small);
}

/// The height limit lets two 4:3 pictures fit on one sheet.
void addPictureRow(PaperFlow& flow, const Slide& slide) {
    const QSizeF size = QSizeF(slide.picture()->png.size()).scaled(flow.width(), 620, Qt::KeepAspectRatio);
    flow.needRoom(size.height() + (slide.title.isEmpty() ? 24 : 90));
    if (!slide.title.isEmpty())
        flow.addHeading(slide.title);
    const QRectF band = flow.take(size.height() + 24).adjusted(0, 0, 0, -24);
    flow.scene().picture(band, *slide.picture());
    const QRectF edge = std::get<Bitmap>(flow.scene().items.back()).rect;
    flow.scene().box(edge, {}, {flow.theme().softInk});
    flow.addText(slide.text, 21);
}

void addSteps(PaperFlow& flow, const WorkedSlide& worked) {
    const std::vector<Step>& steps = worked.lesson.steps;
    Picture picture = worked.picture();
    const std::size_t shown =
        worked.slide.script().show == Script::Show::Try ? 1 : steps.size(); // The task without its answer.
    for (std::size_t i = 0; i < shown; ++i) {
        const Step& step = steps[i];
        if (step.reveal.focusLine && step.place.index > 0 && i + 1 < steps.size() &&
            steps[i + 1].place.phase == step.place.phase && !step.ownCaption && worked.slide.script().steps.empty())
            continue;
        picture.reveal = step.reveal;
        addStepRow(flow, picture, step);
    }
}

/// Whether the next overlay of the frame has all this page's text and more. An overlay that adds no text does not
/// count, since it may change a picture.
bool isRepeatedBy(const SlidePicture& page, const SlidePicture* next) {
    const QStringList words = page.text.simplified().split(' ');
    return next != nullptr && next->sharesFrameWith(page) && next->text.size() > page.text.size() &&
           std::ranges::all_of(words, [&](const QString& word) { return next->text.contains(word); });
}

} // namespace

Figure handoutFigure(const QString& title, const std::vector<WorkedSlide>& slides, Paper paper) {
    PaperFlow flow(paper, documentTitle(title, slides.front().slide));
    flow.addText(title, 38, true);
    const Lecture lecture = lectureOf(slides);
    for (const WorkedSlide& worked : slides) {
        if (worked.slide.picture()) {
            if (&worked == &slides.back() || !isRepeatedBy(*worked.slide.picture(), (&worked + 1)->slide.picture()))
                addPictureRow(flow, worked.slide);
            continue;
        }
        if (worked.page != nullptr) {
            Theme theme = flow.theme();
            theme.scale = 1.1;
            const QRectF band = flow.take(pageHeight).adjusted(0, 0, 0, -16);
            addPageSlide(flow.scene(), band, worked, theme, PageWords::All);
            continue;
        }
        flow.needRoom(worked.answer ? stepHeight + 70 : 0);
        const QString heading = worked.answer ? titleOf(worked.slide) : worked.slide.title;
        flow.addHeading(heading.isEmpty() && slides.size() > 1
                            ? slideHeading(lecture, static_cast<int>(&worked - slides.data()))
                            : heading);
        flow.addText(worked.slide.text, 21);
        if (worked.answer)
            addSteps(flow, worked);
    }
    Figure figure = flow.finish();
    figure.notice = troublesOf(slides);
    return figure;
}

} // namespace stablab

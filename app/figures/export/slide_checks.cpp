#include "app/figures/export/slide_checks.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/drawing/slide_layout.h"
#include "app/figures/scene/user_text.h"
#include "app/files/slide_runs.h"

namespace stablab {

bool overflows(const Slide& slide) {
    const Theme theme = Theme::print();
    Scene scene;
    if (slide.page() != nullptr) {
        addUserText(scene, {0, 0, 1010, 32}, slide.title.simplified(), theme.text(22, Align::Left, true));
        addUserText(scene, {0, 0, 1010, 48}, slide.text, theme.text(18));
    } else if (slide.showsDrawing()) {
        // Check the layout of a live talk, which has the least room because its sliders are under the text.
        const SlideLayout layout(slideFrame, theme);
        QStringList captions = slide.script().captions.values();
        for (const QString& caption : captions << QString())
            addSlideWords(scene, layout, {{.caption = caption, .ownCaption = true}, titleOf(slide), {}, 84}, {});
    } else {
        addStillSlide(scene, slideFrame, slide, theme);
    }
    return scene.crowded;
}

QStringList troublesOf(const Lecture& lecture, int index, const Resolved* answer) {
    const Slide& slide = lecture.slides[index];
    const QString title = titleOf(slide).simplified().left(40);
    const QString name = slideHeading(lecture, index) + (title.isEmpty() ? QString() : " (" + title + ")");
    QStringList troubles;
    if (overflows(slide))
        troubles << QString("%1 overflows: its words fit only in columns or in small type.").arg(name);
    if (answer != nullptr && !answer->captions.staleAt(answer->marks()).isEmpty())
        troubles << QString("%1 has a caption that was written for another outcome, and is left out.").arg(name);
    if (answer != nullptr && slide.view().overlays.optimum && answer->provenOptimum() == nullptr)
        troubles << QString("%1 does not show the optimum, which could not be proven in time.").arg(name);
    if (answer != nullptr && answer->solved->choice.kind != slide.view().solution)
        troubles << QString("%1 shows the corner, since the even solution could not be found.").arg(name);
    return troubles;
}

QString troublesOf(const std::vector<WorkedSlide>& slides) {
    const Lecture lecture = lectureOf(slides);
    QStringList troubles;
    for (int index = 0; index < std::ssize(slides); ++index)
        troubles << troublesOf(lecture, index, slides[index].answer.get());
    return troubles.join(' ');
}

} // namespace stablab

#include "app/figures/export/figure.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/scene/typeset.h"

#include <algorithm>

namespace stablab {

Figure croppedFigure(Scene scene, const QString& title) {
    constexpr double air = 4;
    scene.frame = scene.inkBounds().adjusted(-air, -air, air, air).toAlignedRect();
    return {title, {std::move(scene)}};
}

Figure pictureFigure(const Picture& picture, Proportions proportions) {
    const Framing framing(*picture.drawing, proportions);
    const Theme theme = Theme::print();
    const QRectF frame(
        {}, PictureLayout::sizeAround(framing.plotSize({720, 540}, {300, 240}), theme, picture.overlays.legend));
    Scene scene{frame, theme.paper};
    const Viewport viewport = framing.addPicture(scene, picture, {frame, theme, picture.overlays.legend}, theme);
    const QString& title = picture.drawing->info.title;
    const TextStyle style{19, theme.ink, Align::Left, true, TextForm::Verbatim};
    const QStringList lines = wrapped(printable(title.left(400)), style, frame.width());
    for (qsizetype i = 0; i < lines.size(); ++i)
        scene.text({12, -static_cast<double>(lines.size() - i) * 25 + 6}, elided(lines[i], style, frame.width()),
                   style);
    Figure figure = croppedFigure(std::move(scene), title);
    figure.drawing = picture.drawing;
    figure.viewport = viewport;
    return figure;
}

Figure analysisFigure(const AnalysisPage& page, const PageContent& content) {
    const Theme theme = Theme::print();
    Scene scene{{0, 0, 1120, 720}, theme.paper};
    addPage(scene, scene.frame, page, content, theme);
    return croppedFigure(std::move(scene), page.title);
}

Figure lessonFigure(Picture picture, const Lesson& lesson, Proportions proportions, const QString& title,
                    const Stop& stop) {
    // The picture is on the left. Down the right go the claim and its formula, and beside the result the legend.
    const QRectF body(16, 64, 828, 648);
    const QRectF side(856, 68, 404, 640);
    Theme theme = Theme::print();
    theme.scale = 1.1;
    const Framing framing(*picture.drawing, proportions);
    PictureLayout layout = framing.layoutIn(body, theme);
    layout.legendScale = 1.25;

    Figure figure{title.isEmpty() ? picture.drawing->info.title : title, {}, picture.drawing};
    for (const Step& step : lesson.steps) {
        if (stop.due())
            break;
        Scene scene{slideFrame, theme.paper};
        if (step.place.index == 0)
            figure.bookmarks.emplace_back(step.title, figure.pages.size());
        QRectF column = side.adjusted(0, step.ownCaption ? 0 : 60, 0, 0);
        if (figure.title.isEmpty()) {
            addParagraph(scene, slideHeadingBand.adjusted(0, 8, 0, 0), step.title, theme.text(27, Align::Left, true));
        } else {
            addSlideHeading(scene, slideHeadingBand, figure.title, theme);
            column.adjust(0,
                          addParagraph(scene, {column.topLeft(), QSizeF(side.width(), 110)}, step.title,
                                       theme.text(24, Align::Left, true)) +
                              12,
                          0, 0);
        }
        if (lesson.steps.size() > 1)
            scene.text({side.right(), 34}, QString("%1/%2").arg(figure.pages.size() + 1).arg(lesson.steps.size()),
                       theme.softText(15, Align::Right));
        const bool withLegend = picture.overlays.legend && step.place.phase == Phase::Result;
        const double used = addStepColumn(scene, column.adjusted(0, 0, 0, withLegend ? -130 : 0), step, 23, theme);
        layout.legend = withLegend ? column.adjusted(0, used + 24, 0, 0) : QRectF();
        picture.reveal = step.reveal;
        figure.viewport = framing.addPicture(scene, picture, layout, theme);
        figure.pages.push_back(std::move(scene));
    }
    return figure;
}

} // namespace stablab

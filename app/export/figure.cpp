#include "app/export/figure.h"

#include "app/picture/panels.h"
#include "app/scene/typeset.h"

#include <algorithm>

namespace stablab {
namespace {

/// The plot takes the drawing's proportions, within limits that leave room for the margins' labels and the legend.
QSizeF plotSizeFor(const QRectF& region, QSizeF most, QSizeF least) {
    const double scale = std::min(most.width() / region.width(), most.height() / region.height());
    return (region.size() * scale).expandedTo(least).boundedTo(most);
}

Viewport addWholePicture(Scene& scene, const Picture& picture, const QRectF& frame, const Theme& theme) {
    const PictureLayout layout(frame, theme, picture.overlays.legend);
    const Viewport viewport(layout.plot, regionOf(*picture.drawing));
    addPlot(scene, picture, layout, viewport, theme);
    addSurround(scene, picture, layout, viewport, theme);
    return viewport;
}

} // namespace

Figure croppedFigure(Scene scene, const QString& title) {
    constexpr double air = 4;
    scene.frame = scene.inkBounds().adjusted(-air, -air, air, air).toAlignedRect();
    return {title, {std::move(scene)}};
}

Figure pictureFigure(const Picture& picture) {
    const Theme theme = Theme::print();
    const QRectF frame({}, PictureLayout::sizeAround(plotSizeFor(regionOf(*picture.drawing), {720, 540}, {300, 240}),
                                                     theme, picture.overlays.legend));
    Scene scene{frame, theme.paper};
    const Viewport viewport = addWholePicture(scene, picture, frame, theme);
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

Figure lessonFigure(Picture picture, const Lesson& lesson) {
    const QRectF page(0, 0, 1280, 720);
    const QRectF body(28, 62, 1224, 506);
    const QRectF panel(36, 580, 1208, 126);
    Theme theme = Theme::print();
    theme.scale = 1.1;
    const QSizeF surround = PictureLayout::sizeAround({0, 0}, theme, picture.overlays.legend);
    QRectF frame({}, plotSizeFor(regionOf(*picture.drawing), body.size() - surround, {480, 400}) + surround);
    frame.moveCenter(body.center());

    Figure figure{picture.drawing->info.title, {}, picture.drawing};
    for (const Step& step : lesson.steps) {
        Scene scene{page, theme.paper};
        const TextStyle heading = theme.text(25, Align::Left, true);
        scene.text({panel.left(), 34}, step.title, heading);
        const QString number = QString("%1 / %2").arg(figure.pages.size() + 1).arg(lesson.steps.size());
        scene.text({panel.right(), 34}, number, theme.softText(15, Align::Right));
        const TextStyle quiet{theme.px(15), theme.softInk, Align::Right, false, TextForm::Verbatim};
        scene.text({panel.right() - 90, 34},
                   elided(figure.title, quiet, panel.width() - 120 - textWidth(step.title, heading)), quiet);
        picture.reveal = step.reveal;
        figure.viewport = addWholePicture(scene, picture, frame, theme);
        scene.line(panel.topLeft() - QPointF(0, 7), panel.topRight() - QPointF(0, 7), {theme.grid, 2});
        addStepPanel(scene, panel, step, lesson.code, theme);
        figure.pages.push_back(std::move(scene));
    }
    return figure;
}

} // namespace stablab

#include "app/figures/export/figure.h"

#include "app/figures/drawing/panels.h"
#include "app/figures/scene/typeset.h"

#include <algorithm>

namespace stablab {
namespace {

/// The plot takes the drawing's proportions, within limits that leave room for the margins' labels and the legend.
QSizeF plotSizeFor(const QRectF& region, QSizeF most, QSizeF least) {
    const double scale = std::min(most.width() / region.width(), most.height() / region.height());
    return (region.size() * scale).expandedTo(least).boundedTo(most);
}

Viewport addWholePicture(Scene& scene, const Picture& picture, const PictureLayout& layout, const Theme& theme) {
    const Viewport viewport(layout.plot, regionOf(*picture.drawing));
    const ShapeDetail detail = addPlot(scene, picture, layout, viewport, theme);
    addSurround(scene, picture, layout, viewport, theme, detail);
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
    const Viewport viewport = addWholePicture(scene, picture, {frame, theme, picture.overlays.legend}, theme);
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
    Scene scene{{0, 0, 960, 500}, theme.paper};
    content.draw(scene, scene.frame, theme);
    return croppedFigure(std::move(scene), page.title);
}

Figure lessonFigure(Picture picture, const Lesson& lesson) {
    // The picture is on the left. Down the right go the caption, the pseudocode and the legend.
    const QRectF page(0, 0, 1280, 720);
    const QRectF body(16, 64, 868, 648);
    const QRectF words(896, 68, 360, 260);
    const QRectF code(896, 342, 360, 132);
    Theme theme = Theme::print();
    theme.scale = 1.1;
    const QSizeF surround = PictureLayout::sizeAround({0, 0}, theme, false);
    QRectF frame({}, plotSizeFor(regionOf(*picture.drawing), body.size() - surround, {420, 300}) + surround);
    frame.moveCenter(body.center());
    PictureLayout layout(frame, theme, false);
    if (picture.overlays.legend)
        layout.legend = {896, 484, 360, 222};

    Figure figure{picture.drawing->info.title, {}, picture.drawing};
    for (const Step& step : lesson.steps) {
        Scene scene{page, theme.paper};
        const TextStyle heading = theme.text(25, Align::Left, true);
        scene.text({30, 34}, step.title, heading);
        const QString number = QString("%1 / %2").arg(figure.pages.size() + 1).arg(lesson.steps.size());
        scene.text({words.right(), 34}, number, theme.softText(15, Align::Right));
        const TextStyle quiet{theme.px(15), theme.softInk, Align::Right, false, TextForm::Verbatim};
        scene.text({words.right() - 90, 34},
                   elided(figure.title, quiet, words.right() - 150 - textWidth(step.title, heading)), quiet);
        picture.reveal = step.reveal;
        figure.viewport = addWholePicture(scene, picture, layout, theme);
        const double tableHeight = 22 * static_cast<double>(step.table.size());
        addParagraph(scene, words.adjusted(0, 0, 0, -tableHeight - 4), step.caption, theme.text(19));
        if (!step.table.empty())
            addTable(scene, {words.left(), words.bottom() - tableHeight, words.width(), tableHeight}, step.table,
                     theme.text(15), static_cast<int>(step.table.size()) - 1);
        addCode(scene, code, lesson.code, step.codeLine, theme);
        figure.pages.push_back(std::move(scene));
    }
    return figure;
}

} // namespace stablab

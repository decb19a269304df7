#include "app/figures/web/web_picture.h"

#include "app/figures/drawing/layers.h"
#include "app/teaching/drawing_words.h"

namespace stablab {
namespace {

PictureLayout webLayout(const Drawing& drawing, const Framing& framing, WebFrame::Use use) {
    const Theme theme = webTheme();
    const bool many = drawing.shapes.count() > Picture::mostNumbered;
    const QSizeF plot = many                         ? framing.plotSize({520, 460}, {400, 300})
                        : use == WebFrame::Use::Task ? framing.plotSize({350, 340}, {300, 240})
                                                     : framing.plotSize({248, 300}, {248, 260});
    return {{{}, PictureLayout::sizeAround(plot, theme, false)}, theme, false};
}

} // namespace

Theme webTheme() {
    Theme theme = Theme::print();
    theme.smallestType = 14;
    theme.barLength = 64;
    theme.handles = true;
    return theme;
}

WebFrame::WebFrame(const Drawing& drawing, Use use)
    : framing(drawing), layout(webLayout(drawing, framing, use)), viewport(framing.viewportIn(layout)) {}

WebFrame::Scenes WebFrame::scenesOf(const Picture& picture, WebParts& parts) const {
    Scene scene{.frame = layout.frame, .smallestType = theme.smallestType};
    ChartControls controls;

    if (picture.showsChart()) {
        controls = addChart(scene, picture, layout.chart, theme);
    } else {
        addPlot(scene, picture, layout, viewport, theme);
        addSurround(scene, picture, layout, viewport, theme);
    }

    PictureLayout aside = layout;
    aside.legend = {0, 0, 330, 1000};
    Scene legend{.smallestType = theme.smallestType};
    if (picture.overlays.legend && !picture.showsChart())
        addLegend({legend, picture, aside, viewport, theme});
    legend.frame = {0, 0, aside.legend.width(), legend.items.empty() ? 1 : legend.inkBounds().bottom() + 4};
    const int id = parts.scene(scene);
    const QString taken = picture.showsChart() ? "" : takenText(*picture.solved, *picture.rounding, picture.reveal);
    return {{std::move(scene), id}, parts.scene(legend), parts.text(taken), controls, picture.showsChart()};
}

Scene WebFrame::numbersOf(const Drawing& drawing) const {
    Scene scene{layout.frame};
    if (drawing.shapes.count() <= Picture::mostNumbered)
        addShapeNumbers({scene, {.drawing = &drawing}, layout, viewport, theme});
    return scene;
}

Scene WebFrame::taskOf(const Drawing& drawing) const {
    Scene scene{.frame = layout.frame, .background = theme.paper, .smallestType = theme.smallestType};
    framing.addPicture(
        scene,
        {.drawing = &drawing, .reveal = Reveal::nothing(), .numbered = drawing.shapes.count() <= Picture::mostNumbered},
        layout, theme);
    scene.frame = grownBy(scene.inkBounds().united(layout.plot), 4); // The margins are empty.
    return scene;
}

} // namespace stablab

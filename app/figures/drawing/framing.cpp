#include "app/figures/drawing/framing.h"

#include "app/figures/charts/chart.h"

namespace stablab {

Framing::Framing(const Drawing& drawing, Proportions proportions)
    : stretch_(proportions == Proportions::Fitted ? stretchOf(drawing) : 1), region_(regionOf(drawing, stretch_)) {}

QSizeF Framing::plotSize(QSizeF most, QSizeF least) const {
    return QSizeF(region_.width(), stretch_ * region_.height())
        .scaled(most, Qt::KeepAspectRatio)
        .expandedTo(least)
        .boundedTo(most);
}

PictureLayout Framing::layoutIn(const QRectF& area, const Theme& theme) const {
    const QSizeF surround = PictureLayout::sizeAround({0, 0}, theme, false);
    const QSizeF room = area.size() - surround;
    QRectF frame({}, plotSize(room, 0.6 * room) + surround);
    frame.moveCenter(area.center());
    PictureLayout layout(frame, theme, false);
    layout.chart = area;
    return layout;
}

Viewport Framing::addPicture(Scene& scene, const Picture& picture, const PictureLayout& layout,
                             const Theme& theme) const {
    const Viewport viewport = viewportIn(layout);
    if (picture.showsChart()) {
        addChart(scene, picture, layout.chart, theme);
    } else {
        addPlot(scene, picture, layout, viewport, theme);
        addSurround(scene, picture, layout, viewport, theme);
    }
    return viewport;
}

} // namespace stablab

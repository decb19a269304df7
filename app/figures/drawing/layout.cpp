#include "app/figures/drawing/layout.h"

#include <QMarginsF>

namespace stablab {
namespace {

constexpr double legendWidth = 186;

double gapToMargin(const Theme& theme) {
    return theme.backRow ? 6 : 8;
}

/// A theme whose `barLength` is 0 leaves no space for the margins.
QMarginsF aroundPlot(const Theme& theme, bool withLegend) {
    const double depth = theme.barLength + gapToMargin(theme);
    const QMarginsF labels = theme.backRow ? QMarginsF(46, 28, 32, 22) : QMarginsF(54, 40, 44, 38);
    return QMarginsF(theme.barLength > 0 ? labels.left() + depth : 4, labels.top(),
                     labels.right() + (withLegend ? legendWidth : 0),
                     theme.barLength > 0 ? labels.bottom() + depth : 4) *
           theme.scale;
}

} // namespace

PictureLayout::PictureLayout(const QRectF& whole, const Theme& theme, bool withLegend)
    : frame(whole), plot(whole - aroundPlot(theme, withLegend)) {
    plot.setSize(plot.size().expandedTo({20, 20}));
    if (withLegend)
        legend = {frame.right() - theme.px(legendWidth), plot.top(), theme.px(legendWidth - 4),
                  frame.bottom() - plot.top()};
    nearEdge = {plot.bottom(), plot.left()};
    farEdge = {plot.top(), plot.right()};
    one = {nearEdge.x + theme.px(gapToMargin(theme)), nearEdge.y - theme.px(gapToMargin(theme))};
    zero = {one.x + theme.px(theme.barLength), one.y - theme.px(theme.barLength)};
    margin = {QRectF(QPointF(plot.left(), one.x), QPointF(plot.right(), zero.x)),
              QRectF(QPointF(zero.y, plot.top()), QPointF(one.y, plot.bottom()))};
    corner = {QPointF(zero.y, one.x), QPointF(one.y, zero.x)};
}

PictureLayout::PictureLayout(const QRectF& whole)
    : frame(whole), plot(whole), nearEdge{whole.bottom(), whole.left()}, farEdge{whole.top(), whole.right()} {}

QSizeF PictureLayout::sizeAround(QSizeF plotSize, const Theme& theme, bool withLegend) {
    return plotSize.grownBy(aroundPlot(theme, withLegend));
}

QRectF PictureLayout::pillOf(Axis axis, double tau, const Theme& theme) const {
    const double size = theme.labelSize();
    QRectF pill(0, 0, (theme.handles ? 6.4 : 5.2) * size, (theme.backRow ? 1.55 : 1.9) * size);
    if (axis == Axis::X) {
        if (isNarrow(theme)) // The pill then has only the number, and stays clear of the last bar.
            pill.setWidth(2.9 * size);
        pill.moveCenter({0, pixelOfValue(axis, tau)});
        pill.moveRight(plot.right() + theme.px(theme.backRow ? 31 : isNarrow(theme) ? 43 : 38));
    } else {
        pill.moveCenter({pixelOfValue(axis, tau), plot.top() - theme.px(theme.backRow ? 15 : 17)});
        pill.moveLeft(std::max(frame.left(), std::min(pill.left(), plot.left() + theme.px(4) - pill.width())));
    }
    return pill;
}

QRectF PictureLayout::cornerCaption(const Theme& theme) const {
    return {QPointF(frame.left(), corner.bottom() + theme.px(4)),
            QPointF(corner.right(), corner.bottom() + theme.px(28))};
}

} // namespace stablab

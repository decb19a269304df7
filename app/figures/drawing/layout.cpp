#include "app/figures/drawing/layout.h"

#include <QMarginsF>

namespace stablab {
namespace {

constexpr double legendWidth = 186;
constexpr double barGap = 8;

QMarginsF aroundPlot(const Theme& theme, bool withLegend) {
    const double labelRow = theme.stackFractions ? 42 : 26;
    return QMarginsF(56 + theme.barLength + barGap, 28, 58 + (withLegend ? legendWidth : 0),
                     labelRow + theme.barLength + barGap) *
           theme.scale;
}

} // namespace

PictureLayout::PictureLayout(const QRectF& whole, const Theme& theme, bool withLegend)
    : frame(whole), plot(whole - aroundPlot(theme, withLegend)) {
    plot.setSize(plot.size().expandedTo({20, 20}));
    if (withLegend)
        legend = {frame.right() - theme.px(legendWidth), plot.top(), theme.px(legendWidth - 4),
                  frame.bottom() - plot.top()};
    margin = {QRectF(plot.bottomLeft(), QPointF(plot.right(), frame.bottom())),
              QRectF(QPointF(frame.left(), plot.top()), plot.bottomLeft())};
    nearEdge = {plot.bottom(), plot.left()};
    farEdge = {plot.top(), plot.right()};
    one = {nearEdge.x + theme.px(barGap), nearEdge.y - theme.px(barGap)};
    zero = {one.x + theme.px(theme.barLength), one.y - theme.px(theme.barLength)};
}

PictureLayout::PictureLayout(const QRectF& whole)
    : frame(whole), plot(whole), nearEdge{whole.bottom(), whole.left()}, farEdge{whole.top(), whole.right()} {}

QSizeF PictureLayout::sizeAround(QSizeF plotSize, const Theme& theme, bool withLegend) {
    return plotSize.grownBy(aroundPlot(theme, withLegend));
}

Text PictureLayout::ruleLabel(Axis axis, double tau, const QString& text, const Theme& theme) const {
    const double at = pixelOfValue(axis, tau);
    const TextStyle style{theme.px(15), theme.paper, axis == Axis::X ? Align::Right : Align::Centre, true};
    return {axis == Axis::X ? QPointF(plot.left() - theme.px(20), at)
                            : QPointF(std::min(at, plot.left() - theme.px(44)), plot.top() - theme.px(14)),
            text, style};
}

} // namespace stablab

#pragma once

#include "app/figures/drawing/viewport.h"
#include "app/figures/scene/theme.h"

namespace stablab {

/// Where the parts of a picture go. The margin of the vertical lines is below the plot and that of the horizontal ones
/// is to its left; in both, the bars grow from the outside towards the plot. The two are equally deep, so the corner
/// where they meet is the plane of the two thresholds. A legend is on the right.
struct PictureLayout {
    PictureLayout(const QRectF& whole, const Theme& theme, bool withLegend);
    /// A plot with nothing around it, for `addPlot` alone.
    explicit PictureLayout(const QRectF& whole);
    /// The size of the whole picture that has a plot of this size.
    static QSizeF sizeAround(QSizeF plotSize, const Theme& theme, bool withLegend);

    QRectF frame;
    /// The area for a chart, which has no margins. It defaults to `frame`.
    QRectF chart = frame;
    QRectF plot;
    /// Empty if there is no legend.
    QRectF legend;
    /// Scales the legend's font, for a picture that is drawn small.
    double legendScale = 1;
    /// Each margin spans the LP values from 0 to 1, and runs along the whole plot.
    PerAxis<QRectF> margin;
    QRectF corner;
    /// The pixels, across the margin, of the values 0 and 1.
    PerAxis<double> zero;
    PerAxis<double> one;
    /// The pixels at which the axis's lines enter the plot from their margin, and at which they leave it.
    PerAxis<double> nearEdge;
    PerAxis<double> farEdge;

    bool isNarrow(const Theme& theme) const { return plot.width() < theme.px(480); }
    bool hasMargins() const { return !corner.isEmpty(); }
    double pixelOfValue(Axis axis, double value) const {
        return zero[axis] + std::min(value, 1.0) * (one[axis] - zero[axis]);
    }
    double valueAt(Axis axis, QPointF pixel) const {
        return (coordinate(pixel, other(axis)) - zero[axis]) / (one[axis] - zero[axis]);
    }
    /// The rounded label at the end of a threshold's rule, which is also the handle for dragging it.
    QRectF pillOf(Axis axis, double tau, const Theme& theme) const;
    /// The row under the corner, which has its caption.
    QRectF cornerCaption(const Theme& theme) const;
};

} // namespace stablab

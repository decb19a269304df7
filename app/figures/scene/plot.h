#pragma once

#include "app/figures/scene/theme.h"
#include "app/figures/scene/typeset.h"

#include <functional>

namespace stablab {

struct Range {
    double low = 0;
    double high = 1;

    double size() const { return high - low; }
    /// Widened by a share of its size at both ends, and never empty.
    Range padded(double share) const;
};

/// Round numbers within the range, about `wanted` of them.
std::vector<double> ticksOf(Range range, double wanted);
QString tickText(double tick);

/// Draws a chart into a Scene.
class Plot {
public:
    /// `area` also holds the axes' numbers and titles.
    Plot(Scene& scene, const Theme& theme, const QRectF& area, Range x, Range y);
    /// The part of `area` within the axes.
    static QRectF innerOf(const QRectF& area, const Theme& theme);

    const QRectF& inner() const { return inner_; }
    /// Points outside the ranges are moved to the edge.
    QPointF at(double x, double y) const;

    /// The title of y stands above its axis. With `whole`, the axis is numbered at integers only.
    void axis(Axis which, const QString& title, bool whole = false);
    void axes(const QString& xTitle, const QString& yTitle, bool wholeX = false, bool wholeY = false) {
        axis(Axis::X, xTitle, wholeX);
        axis(Axis::Y, yTitle, wholeY);
    }
    void curve(const QPolygonF& points, const Pen& pen);
    void function(const std::function<double(double)>& f, Range over, const Pen& pen);
    void cell(Range x, Range y, const QColor& fill, const Pen& pen = {});
    /// Draws a labelled dashed line across the chart at one value of x or y.
    void level(Axis axis, double value, const QString& label, const QColor& color);
    void marker(double x, double y, const QColor& color, const QString& label = {});
    /// Sets a label beside a scene point, on the first side that has room.
    void label(QPointF point, const QString& text, const QColor& color);
    /// Draws the colour scale of `Theme::heat` above the chart, on the right.
    void heatKey(const QString& low, const QString& high);

private:
    bool place(const Text& label);

    Scene& scene_;
    const Theme& theme_;
    QRectF area_;
    QRectF inner_;
    PerAxis<Range> range_;
    LabelSpace labels_;
};

} // namespace stablab

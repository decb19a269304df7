#pragma once

#include "app/figures/drawing/picture.h"

namespace stablab {

/// The regions of a chart that respond to the mouse.
struct ChartControls {
    /// Dragging within `area` changes a knob, which is one of the chart's adjustable parameters.
    struct Grip {
        QRectF area;
        int knob = 0;
        Axis along = Axis::X;
        double pixelsPerUnit = 1;
    };
    std::vector<Grip> grips;
    /// Clicking one of these regions jumps to its lesson step.
    std::vector<std::pair<QRectF, LessonPlace>> links;
    /// Hovering over one of these regions highlights its shape.
    std::vector<std::pair<QRectF, ShapeId>> shapes;

    /// Each returns, among the regions that contain the point, the one whose centre is nearest.
    std::optional<Grip> gripAt(QPointF point) const;
    std::optional<LessonPlace> linkAt(QPointF point) const;
    std::optional<ShapeId> shapeAt(QPointF point) const;
};

/// Draws the picture's chart, with text as large as `area` allows. Requires `picture.showsChart()`.
ChartControls addChart(Scene& scene, const Picture& picture, const QRectF& area, Theme theme);

/// Whether the chart is independent of the rounding's thresholds.
bool ignoresThresholds(Chart chart);

} // namespace stablab

#pragma once

#include "app/figures/drawing/picture.h"

namespace stablab {

/// Where a chart answers to the pointer.
struct ChartControls {
    /// Dragging within `area` turns a knob.
    struct Grip {
        QRectF area;
        int knob = 0;
        Axis along = Axis::X;
        double pixelsPerUnit = 1;
    };
    std::vector<Grip> grips;
    /// A click goes to that step.
    std::vector<std::pair<QRectF, LessonPlace>> links;
    /// Pointing at one marks it.
    std::vector<std::pair<QRectF, ShapeId>> shapes;

    /// Of those under the point, the one whose middle is nearest.
    std::optional<Grip> gripAt(QPointF point) const;
    std::optional<LessonPlace> linkAt(QPointF point) const;
    std::optional<ShapeId> shapeAt(QPointF point) const;
};

/// The picture must show one. Its type is as large as `area` allows.
ChartControls addChart(Scene& scene, const Picture& picture, const QRectF& area, Theme theme);

/// Whether it looks the same at all thresholds.
bool ignoresThresholds(Chart chart);

} // namespace stablab

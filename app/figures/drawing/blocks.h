#pragma once

#include "app/figures/scene/plot.h"
#include "solver/theory/net_sizes.h"

namespace stablab {

/// Maps one axis of a drawing of unit squares to the width of a horizontal strip.
struct SquaresAxis {
    /// It spans all the squares, and at least a block.
    SquaresAxis(const Instance& instance, Axis along, const QRectF& room);

    double pixelOf(double at) const;
    Range pixelsOf(const Shape& shape) const {
        return {pixelOf(shape[axis].low.toDouble()), pixelOf(shape[axis].high.toDouble())};
    }

    Axis axis;
    QRectF strip;
    double side;
    Range extent;
};

/// Draws the cuts between blocks. With `shaded`, it also shades everything within one square's side of a cut.
void addCuts(Scene& scene, const SquaresAxis& axis, const BlockPartition& blocks, bool shaded, const Theme& theme);
/// Draws the squares' projections, with those that a cut crosses in the alarm colour.
void addCutProjections(Scene& scene, const SquaresAxis& axis, const Instance& instance, const BlockPartition& blocks,
                       const Theme& theme);

/// Draws intervals, given in pixels, each in the first lane of `area` that has room.
void addIntervalLanes(Scene& scene, const QRectF& area, std::vector<std::pair<Range, Pen>> intervals);

} // namespace stablab

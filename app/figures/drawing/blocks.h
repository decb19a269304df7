#pragma once

#include "app/figures/scene/plot.h"
#include "solver/theory/net_sizes.h"

namespace stablab {

/// The axis of unit squares, laid across a strip.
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

/// The cuts across the whole strip, with `shaded` also what is within one side of them.
void addCuts(Scene& scene, const SquaresAxis& axis, const BlockPartition& blocks, bool shaded, const Theme& theme);
/// Those on a cut stand out.
void addCutProjections(Scene& scene, const SquaresAxis& axis, const Instance& instance, const BlockPartition& blocks,
                       const Theme& theme);

/// Draws intervals, given in pixels, each in the first lane of `area` that has room.
void addIntervalLanes(Scene& scene, const QRectF& area, std::vector<std::pair<Range, Pen>> intervals);

} // namespace stablab

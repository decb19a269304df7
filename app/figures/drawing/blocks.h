#pragma once

#include "app/figures/scene/plot.h"
#include "solver/theory/net_sizes.h"

namespace stablab {

/// In sides of a square. It gives the paper's ratio of 29/15.
inline constexpr int blockLength = 6;

/// The projections of unit squares among the cuts, with a line of words above `strip` and one below. The strip spans
/// `shown`, or else all the squares.
void addBlocks(Scene& scene, const QRectF& strip, const Instance& instance, const BlockPartition& blocks, Axis axis,
               const Theme& theme, std::optional<Range> shown = std::nullopt);

/// Draws intervals, given in pixels, each in the first lane of `area` that has room.
void addIntervalLanes(Scene& scene, const QRectF& area, std::vector<std::pair<Range, Pen>> intervals);

} // namespace stablab

#include "app/figures/drawing/blocks.h"

#include "app/figures/scene/lanes.h"

#include <algorithm>
#include <cmath>

namespace stablab {

SquaresAxis::SquaresAxis(const Instance& instance, Axis along, const QRectF& room)
    : axis(along), strip(room),
      side(instance.shapes.front()[axis].length().toDouble()), extent{std::numeric_limits<double>::max(),
                                                                      std::numeric_limits<double>::lowest()} {
    for (const Shape& shape : instance.shapes)
        extent = {std::min(extent.low, shape[axis].low.toDouble()), std::max(extent.high, shape[axis].high.toDouble())};
    const double air = std::max(side, (blockLength + 2) * side - extent.size()) / 2;
    extent = Range{extent.low - air, extent.high + air}.padded(0);
}

double SquaresAxis::pixelOf(double at) const {
    return strip.left() + std::clamp((at - extent.low) / extent.size(), 0.0, 1.0) * strip.width();
}

void addCuts(Scene& scene, const SquaresAxis& axis, const BlockPartition& blocks, bool shaded, const Theme& theme) {
    const QRectF& strip = axis.strip;
    const double first =
        blocks.firstCut + blocks.spacing * std::ceil((axis.extent.low - axis.side - blocks.firstCut) / blocks.spacing);
    for (int block = 0; block < 200 && first + block * blocks.spacing < axis.extent.high + axis.side; ++block) {
        const double cut = first + block * blocks.spacing;
        const QPointF foot(axis.pixelOf(cut), strip.bottom());
        const QRectF near(QPointF(axis.pixelOf(cut - axis.side), strip.top()),
                          QPointF(axis.pixelOf(cut + axis.side), strip.bottom()));
        if (shaded)
            scene.box(near, faded(theme.highlight, 0.35));
        if (cut > axis.extent.low && cut < axis.extent.high)
            scene.keyed(
                {"cut", block},
                [&] {
                    scene.line(foot, {foot.x(), strip.top()}, {theme.ink, theme.px(3)});
                },
                foot);
    }
}

void addCutProjections(Scene& scene, const SquaresAxis& axis, const Instance& instance, const BlockPartition& blocks,
                       const Theme& theme) {
    std::vector<std::pair<Range, Pen>> intervals;
    for (const ShapeId shape : instance.shapes.ids())
        intervals.push_back(
            {axis.pixelsOf(instance.shapes[shape]),
             {std::ranges::binary_search(blocks.crossed, shape) ? theme.alarm : theme.hue[axis.axis], theme.px(5)}});
    addIntervalLanes(scene, axis.strip, intervals);
}

void addIntervalLanes(Scene& scene, const QRectF& area, std::vector<std::pair<Range, Pen>> intervals) {
    constexpr std::size_t mostDrawn = 1500;
    intervals.resize(std::min(intervals.size(), mostDrawn));
    std::vector<Range> spans;
    spans.reserve(intervals.size());
    for (const auto& interval : intervals)
        spans.push_back(interval.first);
    const Lanes lanes = assignLanes(spans, 5);
    const double pitch = std::min(std::max(14.0, area.height() / 8), area.height() / std::max(lanes.count, 1));
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const double y = area.center().y() + (lanes.of[i] + 0.5 - lanes.count / 2.0) * pitch;
        Pen pen = intervals[i].second;
        pen.width = std::clamp(0.6 * pitch, 1.0, pen.width);
        scene.keyed({"projection", static_cast<int>(i)}, [&] {
            scene.line({spans[i].low - 1.5, y}, {spans[i].high + 1.5, y}, pen);
        });
    }
}

} // namespace stablab

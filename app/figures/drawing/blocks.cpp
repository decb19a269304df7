#include "app/figures/drawing/blocks.h"

#include "app/figures/scene/lanes.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"

namespace stablab {

void addBlocks(Scene& scene, const QRectF& strip, const Instance& instance, const BlockPartition& blocks, Axis axis,
               const Theme& theme, std::optional<Range> shown) {
    const PerShape<Shape>& shapes = instance.shapes;
    const double side = blocks.spacing / blockLength;
    Range extent{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
    for (const Shape& shape : shapes)
        extent = {std::min(extent.low, shape[axis].low.toDouble() - side / 2),
                  std::max(extent.high, shape[axis].high.toDouble() + side / 2)};
    extent = shown.value_or(extent).padded(0);
    const auto place = [&](double at) {
        return strip.left() + std::clamp((at - extent.low) / extent.size(), 0.0, 1.0) * strip.width();
    };
    addParagraph(scene, {strip.left(), strip.top() - theme.px(25), strip.width(), theme.px(24)},
                 QString("The squares' projections on %1, with a cut every %2").arg(axisName(axis)).arg(blockLength),
                 theme.text(15, Align::Left, true));
    scene.box(strip, theme.panel);
    for (int block = -1; block < 200 && blocks.firstCut + block * blocks.spacing < extent.high + side; ++block) {
        const double cut = blocks.firstCut + block * blocks.spacing;
        scene.box({QPointF(place(cut - side), strip.top()), QPointF(place(cut + side), strip.bottom())},
                  faded(theme.highlight, 0.3));
        if (cut > extent.low && cut < extent.high)
            scene.line({place(cut), strip.top()}, {place(cut), strip.bottom()}, {theme.ink, theme.px(2)});
    }
    std::vector<std::pair<Range, Pen>> intervals;
    for (const bool crossed : {true, false})
        for (const ShapeId shape : crossed ? blocks.crossed : blocks.inside)
            intervals.push_back(
                {{place(shapes[shape][axis].low.toDouble()), place(shapes[shape][axis].high.toDouble())},
                 {crossed ? theme.alarm : theme.hue[axis], theme.px(4)}});
    addIntervalLanes(scene, strip, intervals);
    addParagraph(scene, {strip.left(), strip.bottom() + theme.px(4), strip.width(), theme.px(24)},
                 QString("%1 between cuts, and %2 on a cut. Shaded: within 1 of a cut.")
                     .arg(counted(std::ssize(blocks.inside), "square"))
                     .arg(blocks.crossed.size()),
                 theme.softText(14));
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
        scene.line({spans[i].low - 1.5, y}, {spans[i].high + 1.5, y}, pen);
    }
}

} // namespace stablab

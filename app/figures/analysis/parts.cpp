#include "app/figures/analysis/parts.h"

#include "app/figures/scene/lanes.h"
#include "app/figures/scene/typeset.h"

namespace stablab {

PageSlider sliderFor(double PageSettings::*number, const char* key, const QString& name, const QString& tip,
                     Range range, int steps) {
    return {key,
            name,
            tip,
            range,
            steps,
            [number](const PageSettings& settings) { return settings.*number; },
            [number](PageSettings& settings, double value) { settings.*number = value; }};
}

void addNote(Scene& scene, const QRectF& area, const QString& text, const Theme& theme) {
    addParagraph(scene, partOf(area, {0.1, 0.9}, {0.42, 1}), text, theme.softText(17, Align::Centre));
}

QRectF partOf(const QRectF& area, Range across, Range down) {
    return {area.left() + across.low * area.width(), area.top() + down.low * area.height(),
            across.size() * area.width(), down.size() * area.height()};
}

void addIntervalLanes(Scene& scene, const QRectF& area, std::vector<std::pair<Range, Pen>> intervals) {
    constexpr std::size_t mostDrawn = 1500;
    intervals.resize(std::min(intervals.size(), mostDrawn));
    std::vector<Range> spans;
    spans.reserve(intervals.size());
    for (const auto& interval : intervals)
        spans.push_back(interval.first);
    const Lanes lanes = assignLanes(spans, 5);
    const double pitch = std::min(14.0, area.height() / std::max(lanes.count, 1));
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const double y = area.center().y() + (lanes.of[i] + 0.5 - lanes.count / 2.0) * pitch;
        Pen pen = intervals[i].second;
        pen.width = std::clamp(0.6 * pitch, 1.0, pen.width);
        scene.line({spans[i].low - 1.5, y}, {spans[i].high + 1.5, y}, pen);
    }
}

} // namespace stablab

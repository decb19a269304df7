#include "app/figures/analysis/parts.h"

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

} // namespace stablab

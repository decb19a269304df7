#include "app/figures/drawing/layers.h"
#include "app/files/phrases.h"

#include <functional>

namespace stablab {
namespace {

struct LegendEntry {
    QString text;
    /// Draws the sample into the given cell.
    std::function<void(const QRectF&)> sample;
};

/// Returns entries only for what the current step shows.
std::vector<LegendEntry> legendEntries(const PictureContext& context) {
    Scene& scene = context.scene;
    const Theme& theme = context.theme;
    const Picture& picture = context.picture;
    const Reveal& reveal = picture.reveal;
    std::vector<LegendEntry> entries;
    const auto lines = [&](const QString& text, const std::function<Pen(const QColor&)>& pen) {
        entries.push_back({text, [&, pen](const QRectF& cell) {
                               scene.line({cell.left() + theme.px(4), cell.top()},
                                          {cell.left() + theme.px(4), cell.bottom()}, pen(theme.hue.x));
                               scene.line({cell.left() + theme.px(11), cell.center().y()},
                                          {cell.right(), cell.center().y()}, pen(theme.hue.y));
                           }});
    };
    const auto band = [&](const QString& text, const Pen& pen) {
        entries.push_back({text, [&, pen](const QRectF& cell) {
                               scene.line({cell.left(), cell.center().y()}, {cell.right(), cell.center().y()}, pen);
                           }});
    };
    const auto shape = [&](const QString& text, ShapeLook look, PerAxis<bool> inNet) {
        entries.push_back({text, [&, look, inNet](const QRectF& cell) {
                               const QRectF rect = cell.adjusted(theme.px(8), theme.px(3), -theme.px(8), -theme.px(3));
                               addShapeMarks(scene, {{rect, look, inNet}}, theme);
                           }});
    };

    if (picture.attempt != nullptr) {
        band("Your lines", attemptPen(theme));
        shape("Still open", ShapeLook::Open, {});
        shape("Stabbed by you", ShapeLook::Stabbed, {});
    }
    if (!context.solved() || picture.drawing->shapes.empty())
        return entries;
    const Rounding& rounding = context.rounding();
    if (picture.reference != nullptr)
        band("The reference", referencePen(theme));
    const bool sorts = rounding.method->sortsShapes();
    const bool tinted =
        sorts && picture.drawing->shapes.size() <= 800 && picture.overlays.states && picture.attempt == nullptr;
    if (picture.overlays.taken) {
        if (!sorts && reveal.takenByThreshold)
            lines("Its value reaches τ", [&](const QColor& hue) { return takenPen(hue, Reason::Threshold, theme); });
        if (std::any_of(axes.begin(), axes.end(),
                        [&](Axis axis) { return reveal.netLines[axis] > 0 && !rounding.nets[axis].steps.empty(); })) {
            lines("Line of an ε-net", [&](const QColor& hue) { return takenPen(hue, Reason::Net, theme); });
        }
        if (reveal.finished && !rounding.pruned.empty())
            lines("Spare line, dropped", [&](const QColor& hue) { return takenPen(hue, Reason::Pruned, theme); });
    }
    if (reveal.sorted && tinted)
        for (const Axis axis : axes)
            if (!rounding.plan[axis].netShapes.empty())
                shape(byAxis(axis, "Left for vertical lines", "Left for horizontal lines"),
                      reveal.finished ? ShapeLook::Settled : ShapeLook::Open,
                      PerAxis<bool>::oriented(axis, true, false));
    if (!context.incidence().unstabbable.empty())
        shape("No line can stab it", ShapeLook::Missed, {});
    if (reveal.finished && !rounding.missed.empty() && picture.overlays.states)
        shape("Missed", ShapeLook::Missed, {});
    if (context.showsOptimum())
        band(context.incidence().unstabbable.empty() ? "True optimum" : "Optimum of the other shapes",
             optimumPen(theme));
    if (context.showsPrices())
        entries.push_back(
            {"Price in the dual LP", [&](const QRectF& cell) {
                 scene.badge(priceLabel(cell.center(), "p", theme), theme.paper, {theme.optimum, theme.px(1.5)});
             }});
    if (context.showsValues())
        lines("Line with an LP value", [&](const QColor& hue) { return valuePen(hue, theme); });
    if (sorts && reveal.rules)
        entries.push_back({"A shape’s total, if it reaches τ",
                           [&](const QRectF& cell) { addChip(scene, cell.center(), theme.softInk, theme); }});
    if (picture.overlays.candidates && ((reveal.candidates && !reveal.rules) || picture.drawing->info.discrete))
        lines(picture.drawing->info.discrete ? "Given line, with weight" : "Candidate line",
              [&](const QColor& hue) { return candidatePen(hue, theme); });
    return entries;
}

} // namespace

void addLegend(const PictureContext& context) {
    const Theme& theme = context.theme;
    const QRectF& area = context.layout.legend;
    const TextStyle style = theme.text(13 * context.layout.legendScale);
    const double indent = theme.px(48);
    double top = area.top();
    for (const LegendEntry& entry : legendEntries(context)) {
        const double textHeight =
            static_cast<double>(wrapped(entry.text, style, area.width() - indent).size()) * lineSpacing * style.size;
        const double height = std::max(textHeight, theme.px(24));
        if (top + height > area.bottom())
            break; // They come in order of importance.
        entry.sample({area.left() + theme.px(4), top + height / 2 - theme.px(12), theme.px(36), theme.px(24)});
        addParagraph(context.scene,
                     {area.left() + indent, top + (height - textHeight) / 2, area.width() - indent, height + 1},
                     entry.text, style);
        top += height + theme.px(7);
    }
}

} // namespace stablab

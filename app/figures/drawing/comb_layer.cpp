#include "app/figures/drawing/layers.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "solver/rounding/shifted_partition.h"

#include <numeric>

namespace stablab {

void addComb(const PictureContext& context) {
    // Across the margin, in the values of its bars: threads from the lines to the tape, the tape, and the comb's spine.
    constexpr double tapeInner = 0.66;
    constexpr double tapeOuter = 0.16;
    constexpr double spine = -0.03;
    Scene& scene = context.scene;
    const Theme& theme = context.theme;
    const PictureLayout& layout = context.layout;
    const Axis axis = context.picture.reveal.comb->axis;
    const double epsilon = context.rounding().plan[axis].epsilon;
    const PerLine<double> values = netValues(context.lp(), context.rounding().plan, axis);
    const double total = std::accumulate(values.begin(), values.end(), 0.0);
    const double from = coordinate(layout.plot.bottomLeft(), axis);
    const double to = coordinate(layout.plot.topRight(), axis);
    const auto at = [&](double along, double depth) {
        return orientedPoint(axis, from + along / total * (to - from), layout.pixelOfValue(axis, depth));
    };
    const std::vector<LineId> hit = context.combLines();
    const bool sparse = std::ranges::count_if(values, [](double value) { return value > 0; }) <= 60;
    const QColor hue = theme.hue[axis];
    const LpWords words(context.lp());

    if (const std::optional<ShapeId> shape = context.focus().shape) {
        const LineRange span = context.incidence().spans[*shape][axis];
        const auto before = [&](LineId line) {
            return std::accumulate(values.begin(), values.begin() + line.index, 0.0);
        };
        scene.box({at(before(span.first), tapeInner + 0.13), at(before(span.stop), tapeOuter - 0.13)}, theme.highlight);
    }
    double start = 0;
    for (const LineId line : values.ids()) {
        const QRectF piece = QRectF(at(start, tapeInner), at(start + values[line], tapeOuter)).normalized();
        const QPointF middle = at(start + values[line] / 2, tapeInner);
        start += values[line];
        if (values[line] == 0)
            continue;
        const bool isHit = std::ranges::binary_search(hit, line);
        scene.box(piece, isHit ? hue : mixed(theme.paper, hue, 0.22), sparse ? Pen{theme.paper, theme.px(2)} : Pen{});
        Text label{piece.center(),
                   words.value(values[line]),
                   {theme.px(15), isHit ? theme.paper : theme.ink, Align::Centre, isHit}};
        while (label.style.size > theme.type(11) && textRect(label).width() + 2 > piece.width())
            label.style.size -= 1;
        if (piece.contains(textRect(label)))
            scene.text(label.anchor, label.text, label.style);
        if (const double pixel = context.pixelOf({axis, line}); sparse && context.viewport.shows(axis, pixel))
            scene.line(orientedPoint(axis, pixel, layout.nearEdge[axis]), middle,
                       {faded(hue, isHit ? 1 : 0.45), theme.px(isHit ? 2.5 : 1)});
    }

    const double first = context.picture.reveal.comb->shift * epsilon;
    scene.line(at(0, spine), at(total, spine), {theme.ink, theme.px(3)});
    for (int tooth = 0; tooth < 400 && first + tooth * epsilon < total; ++tooth)
        scene.line(at(first + tooth * epsilon, spine), at(first + tooth * epsilon, tapeOuter + 0.09),
                   {theme.ink, theme.px(sparse ? 4 : 1)});
    const QPointF outward = orientedPoint(axis, 0, theme.px(axis == Axis::X ? 13 : -8));
    scene.text(at(std::min(first + epsilon / 2, total / 2), spine) + outward,
               axis == Axis::X ? "teeth ε " + equalTo(epsilon, thresholdText(epsilon)) + " apart" : "ε",
               theme.text(15, axis == Axis::X ? Align::Centre : Align::Right, true));
}

} // namespace stablab

#include "app/figures/drawing/blocks.h"
#include "app/figures/drawing/layers.h"
#include "app/figures/scene/plot.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/teaching/method_wording.h"
#include "solver/theory/net_sizes.h"
#include "solver/theory/thresholds.h"

namespace stablab {
namespace {

/// The factor that a line pays on average, over its value, with the drawing's own values marked.
void addChargeChart(const PictureContext& context, const QRectF& area) {
    const Theme& theme = context.theme;
    const Method& method = *context.rounding().method;
    const Kind kind = context.incidence().kind;
    const double guarantee = method.guarantee(context.incidence());
    const bool alike = method.freedom(kind) == Freedom::Both;
    Plot plot(context.scene, theme, area, {0, 1}, {0.9, 2.2});
    plot.axes("a line's value v; marks are this drawing's lines", "what it adds on average, ÷ v");
    plot.level(Axis::Y, guarantee, QString("at most %1").arg(ratioBoundText(guarantee, Claim::AtMost)), theme.alarm);
    for (const Axis axis : axes) {
        const auto charge = [&](double value) { return meanCharge(method, kind, axis, value); };
        if (!alike || axis == Axis::X)
            plot.function(charge, {0.001, 1},
                          {alike ? theme.ink : faded(theme.hue[axis], 0.8), theme.px(axis == Axis::X ? 5 : 3)});
        if (!alike)
            plot.label(plot.at(0.8, charge(0.8)), byAxis(axis, "vertical", "horizontal"), theme.hue[axis]);
    }
    for (const Axis axis : axes) {
        const Cells cells = Cells(context.lp().values[axis]).coarsened(40);
        const bool hasWhole =
            std::ranges::any_of(context.lp().values[axis], [](double value) { return reaches(value, 1); });
        for (int cell = 0; cell < cells.count() - (hasWhole ? 0 : 1); ++cell) {
            const QPointF point = plot.at(cells.high(cell), meanCharge(method, kind, axis, cells.high(cell)));
            axis == Axis::X ? context.scene.disc(point, theme.px(9), theme.hue.x, {theme.paper, theme.px(1)})
                            : context.scene.diamond(point, theme.px(7), theme.hue.y, {theme.paper, theme.px(1)});
        }
    }
}

/// The size of one axis's net at every threshold, under the comb's bound.
void addNetSizeChart(const PictureContext& context, Axis axis, const QRectF& area) {
    const Theme& theme = context.theme;
    std::vector<ShapeId> all;
    for (const ShapeId shape : context.incidence().spans.ids())
        all.push_back(shape);
    const NetSizes sizes = netSizes(context.picture.solved->relaxation(), axis, all);
    const double total = context.lp().weight[axis];
    const double most = context.rounding().method->guarantee(context.incidence()) * total;
    Plot plot(context.scene, theme, area, {0, 1}, {0, 1.45 * std::max({1.0, sizes.sizes.front(), most})});
    QPolygonF outline{plot.at(0, 0)};
    for (int cell = 0; cell < sizes.cells.count(); ++cell)
        outline << plot.at(sizes.cells.low(cell), sizes.sizes[cell])
                << plot.at(sizes.cells.high(cell), sizes.sizes[cell]);
    context.scene.polyline(outline << plot.at(1, 0), {theme.hue[axis], theme.px(3)}, faded(theme.hue[axis], 0.25));
    const bool narrow = area.width() < theme.px(230);
    plot.axes(tauName(axis),
              narrow ? byAxis(axis, "vertical net", "horizontal net")
                     : byAxis(axis, "lines in the vertical net", "lines in the horizontal net"),
              false, true);
    const QString product = QString("%1 × %2 ≈ %3")
                                .arg(guaranteeText(context.rounding().method->guarantee(context.incidence())),
                                     LpWords(context.lp()).value(total), boundText(most, Claim::AtMost));
    plot.level(Axis::Y, most, narrow ? "≤ " + boundText(most, Claim::AtMost) : product, theme.alarm);
    plot.level(Axis::Y, sizes.mean(), QString("mean %1").arg(decimal(sizes.mean(), 2)), theme.hue[axis]);
}

/// It lines up with the bars in the margin. The cuts are shifted so that one crosses a square on the largest of those.
void addCutsChart(const PictureContext& context, const QRectF& area) {
    const SolvedLp& solved = *context.picture.solved;
    const PerShape<Shape>& shapes = solved.instance().shapes;
    const PerLine<double>& values = solved.lp.values.x;
    const LineId largest(static_cast<int>(std::ranges::max_element(values) - values.begin()));
    const Shape& leftmost = *std::ranges::min_element(shapes, {}, [](const Shape& shape) { return shape.x.low; });
    const auto onIt =
        std::ranges::find_if(solved.incidence().spans, [&](const Spans& spans) { return spans.x.contains(largest); });
    const Shape& crossed = shapes[ShapeId(static_cast<int>(onIt - solved.incidence().spans.begin()))];
    constexpr double offTheGrid = 0.41;
    const double shift = ((crossed.x.low - leftmost.x.low) / leftmost.x.length()).toDouble() + offTheGrid;
    const BlockPartition blocks = partitionIntoBlocks(solved.instance(), solved.relaxation(), Axis::X, blockLength,
                                                      std::fmod(shift, blockLength));
    const double words = context.theme.px(30);
    addBlocks(context.scene, area.adjusted(0, words, 0, -words), solved.instance(), blocks, Axis::X, context.theme,
              Range{context.viewport.toPlane(Axis::X, area.left()), context.viewport.toPlane(Axis::X, area.right())});
}

} // namespace

void addChart(const PictureContext& context) {
    constexpr int mostShapes = 5000; // Beyond this the nets' sizes would hold up a frame.
    const Theme& theme = context.theme;
    const QRectF area = context.layout.plot.adjusted(theme.px(8), theme.px(8), -theme.px(8), -theme.px(6));
    if (!context.rounding().method->sortsShapes())
        return addChargeChart(context, area);
    if (context.incidence().spans.count() > mostShapes) {
        addParagraph(context.scene, area.adjusted(0, area.height() / 3, 0, 0),
                     "The Analysis page Unit Squares has the chart for a drawing this large.",
                     theme.softText(17, Align::Centre));
        return;
    }
    if (context.picture.reveal.cuts && context.incidence().continuous && !context.incidence().lines.x.empty())
        return addCutsChart(context, area);
    for (const Axis axis : axes)
        addNetSizeChart(
            context, axis,
            {area.left() + (axis == Axis::X ? 0 : area.width() / 2), area.top(), area.width() / 2, area.height()});
}

} // namespace stablab

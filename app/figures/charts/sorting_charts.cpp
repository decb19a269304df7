// Charts of how thresholds on the shapes' sums x(r) and y(r) divide the shapes between the two ε-nets.

#include "app/figures/charts/charts.h"
#include "app/teaching/explain.h"

#include <algorithm>

namespace stablab {
namespace {

bool hasFixedThresholds(const ChartContext& chart) {
    return chart.rounding().method->freedom(chart.incidence().kind) == Freedom::None;
}

} // namespace

void addGroupsChart(const ChartContext& chart) {
    const Theme& theme = chart.theme;
    const double width = (chart.area.width() - theme.px(16)) / 2;
    const double words = theme.px(54);
    const double height = std::min(chart.area.height() - words, 1.1 * width);
    for (const Axis axis : axes) {
        const QRectF head(axis == Axis::X ? chart.area.left() : chart.area.right() - width,
                          chart.area.center().y() - (height + words) / 2, width, words / 2);
        const TextStyle style{theme.px(18), theme.hue[axis], Align::Centre, true};
        chart.labelWithin(head, byAxis(axis, "for vertical lines", "for horizontal lines"), style);
        chart.labelWithin(head.translated(0, 0.45 * words),
                          hasFixedThresholds(chart)
                              ? byAxis(axis, "y(r) < 1/2", "y(r) ≥ 1/2")
                              : axisName(axis) + QString("(r) ≥ ") + thresholdText(chart.rounding().tau[axis]),
                          theme.text(17));
        addShapes(
            NetView(chart, axis, {head.left(), head.top() + words, width, height}, NetView::Extent::Whole).context());
    }
}

void addSumsChart(const ChartContext& chart) {
    constexpr int mostMarks = 300;
    const auto rangeOf = [&](Axis axis) {
        return Range{0, 1.1 * std::max(1.0, std::ranges::max(chart.lp().sums[axis]))};
    };
    const Theme& theme = chart.theme;
    Scene& scene = chart.scene;
    const Thresholds tau = hasFixedThresholds(chart) ? Thresholds{0.5, 0.5} : chart.rounding().tau;
    const double spare = std::max(0.0, chart.area.width() - 1.3 * chart.area.height()) / 2;
    Plot plot(scene, theme, chart.area.adjusted(spare, 0, -spare, 0), rangeOf(Axis::X), rangeOf(Axis::Y));
    plot.cell({0, tau.x}, {0, tau.y}, faded(theme.alarm, 0.2));
    plot.axes("x(r)", "y(r)");
    for (const Axis axis : axes)
        plot.level(axis, tau[axis], hasFixedThresholds(chart) ? "1/2" : thresholdOf(chart.rounding(), axis),
                   theme.hue[axis]);
    plot.curve({{0, 1}, {1, 0}}, {theme.ink, theme.px(2)});

    std::vector<ShapeMark> marks;
    const PerShape<DrawnShape>& shapes = chart.picture.drawing->shapes;
    for (const ShapeId id : shapes.ids()) {
        const PerAxis<double> sum{chart.lp().sums.x[id], chart.lp().sums.y[id]};
        const bool missed = !reaches(sum.x, tau.x) && !reaches(sum.y, tau.y);
        if (!chart.incidence().stabbable(id) || (id.index >= mostMarks && chart.picture.reveal.focusShape != id))
            continue;
        const QPointF half(shapes[id].box.x.isPoint() ? 0 : theme.px(9), shapes[id].box.y.isPoint() ? 0 : theme.px(9));
        const QPointF at = plot.at(sum.x, sum.y);
        marks.push_back({{at - half, at + half}, missed ? ShapeLook::Missed : ShapeLook::Settled, {}, 4, id});
    }
    addShapeMarks(scene, marks, theme);
}

} // namespace stablab

// A drawing of points beside its graph, in which the lines are the vertices and the points are the edges.

#include "app/figures/charts/charts.h"

#include <algorithm>

namespace stablab {
namespace {

/// Spaces `count` places evenly between two pixels, with half a step to spare at each end.
double evenly(double from, double to, int index, int count) {
    return std::lerp(from, to, (index + 0.5) / count);
}

/// The lines are evenly spaced, since only their order matters.
void addPointsOnLines(const ChartContext& chart, const QRectF& area) {
    const Theme& theme = chart.theme;
    const Incidence& incidence = chart.incidence();
    const QRectF grid = area.adjusted(theme.px(34), 0, 0, -theme.px(30));
    const auto pixelOf = [&](Axis axis, LineId line) {
        return evenly(coordinate(grid.bottomLeft(), axis), coordinate(grid.topRight(), axis), line.index,
                      incidence.lines[axis].count());
    };
    for (const Axis axis : axes)
        for (const LineId line : incidence.lines[axis].ids()) {
            const double start = coordinate(grid.bottomLeft(), other(axis));
            const QPointF foot = orientedPoint(axis, pixelOf(axis, line), start);
            chart.scene.line(foot, orientedPoint(axis, pixelOf(axis, line), coordinate(grid.topRight(), other(axis))),
                             {theme.hue[axis], theme.px(2)});
            chart.labelWithin(
                QRectF(QPointF(-theme.px(17), -theme.px(12)), QPointF(theme.px(17), theme.px(12)))
                    .translated(foot + (axis == Axis::X ? QPointF(0, theme.px(16)) : QPointF(-theme.px(18), 0))),
                variableName({axis, line}), {theme.px(17), theme.hue[axis]});
        }
    for (const Spans& spans : incidence.spans)
        chart.scene.disc({pixelOf(Axis::X, spans.x.first), pixelOf(Axis::Y, spans.y.first)}, theme.px(7), theme.ink);
}

void addEdgesOnVertices(const ChartContext& chart, const QRectF& area) {
    const Theme& theme = chart.theme;
    const Incidence& incidence = chart.incidence();
    const int most = std::max(incidence.lines.x.count(), incidence.lines.y.count());
    const double radius = std::min(theme.px(20), 0.45 * area.height() / most);
    const auto vertexOf = [&](Axis axis, LineId line) {
        return QPointF(axis == Axis::X ? area.left() + radius : area.right() - radius,
                       evenly(area.bottom(), area.top(), line.index, incidence.lines[axis].count()));
    };
    for (const Spans& spans : incidence.spans)
        chart.scene.line(vertexOf(Axis::X, spans.x.first), vertexOf(Axis::Y, spans.y.first), {theme.ink, theme.px(3)});
    for (const Axis axis : axes)
        for (const LineId line : incidence.lines[axis].ids()) {
            const QPointF centre = vertexOf(axis, line);
            chart.scene.disc(centre, radius, theme.paper, {theme.hue[axis], theme.px(2)});
            chart.labelWithin(grownBy({centre, centre}, radius), variableName({axis, line}),
                              {theme.px(17), theme.hue[axis]});
        }
}

} // namespace

void addGraphChart(const ChartContext& chart) {
    const double width = chart.area.width();
    const QRectF band = chart.area.adjusted(0, 0, 0, -std::max(0.0, chart.area.height() - 0.58 * width));
    addPointsOnLines(chart, band.adjusted(0, 0, -0.45 * width, 0));
    addEdgesOnVertices(chart, band.adjusted(0.65 * width, 0, 0, -chart.theme.px(30)));
}

} // namespace stablab

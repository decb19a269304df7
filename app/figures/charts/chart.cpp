#include "app/figures/charts/charts.h"

#include "solver/rounding/shifted_partition.h"

#include <algorithm>

namespace stablab {
namespace {

template <class Target>
std::optional<Target> targetAt(const std::vector<std::pair<QRectF, Target>>& targets, QPointF point) {
    std::optional<Target> nearest;
    double least = std::numeric_limits<double>::max();
    for (const auto& [area, target] : targets)
        if (const double distance = (area.center() - point).manhattanLength();
            area.contains(point) && distance < least) {
            least = distance;
            nearest = target;
        }
    return nearest;
}

/// A drawing of segments may be stretched towards the aspect ratio of `room`. Other drawings get no extra stretch.
Viewport viewportFilling(const QRectF& room, const Drawing& drawing, Kind kind) {
    double stretch = stretchOf(drawing);
    if (const QRectF region = regionOf(drawing, stretch); segmentsMethod().appliesTo(kind))
        stretch *= std::clamp(room.height() / room.width() * region.width() / (stretch * region.height()), 0.35, 2.0);
    return {room, regionOf(drawing, stretch), stretch};
}

/// Returns a drawing whose extent the close-up shows: the ε-net's shapes, and a point on each line of positive value.
Drawing closeUpOf(const ChartContext& chart, Axis axis) {
    Instance part;
    for (const ShapeId shape : chart.rounding().plan[axis].netShapes)
        part.shapes.push_back(chart.picture.solved->instance().shapes[shape]);
    if (part.shapes.empty())
        return *chart.picture.drawing;
    const PerLine<double> values = netValues(chart.lp(), chart.rounding().plan, axis);
    for (const LineId line : values.ids())
        if (Shape point = part.shapes.front(); values[line] > 0) {
            point[axis].low = point[axis].high = chart.incidence().lines[axis][line].at;
            part.shapes.push_back(point);
        }
    return Drawing::of(part);
}

} // namespace

std::optional<ChartControls::Grip> ChartControls::gripAt(QPointF point) const {
    std::vector<std::pair<QRectF, Grip>> targets;
    targets.reserve(grips.size());
    for (const Grip& grip : grips)
        targets.emplace_back(grip.area, grip);
    return targetAt(targets, point);
}

std::optional<LessonPlace> ChartControls::linkAt(QPointF point) const {
    return targetAt(links, point);
}

std::optional<ShapeId> ChartControls::shapeAt(QPointF point) const {
    return targetAt(shapes, point);
}

void ChartContext::labelWithin(const QRectF& room, const QString& text, TextStyle style) const {
    style.align = Align::Centre;
    Text label{room.center(), text, style};
    const auto fits = [&] { return room.adjusted(1, 0, -1, 0).contains(textRect(label)); };
    while (!fits() && label.style.size - 1 >= std::max(theme.type(12), 8.0))
        label.style.size -= 1;
    if (fits())
        scene.text(label.anchor, text, label.style);
}

void ChartContext::addHandle(QPointF centre, Axis along, const QColor& color) const {
    if (!theme.handles)
        return;
    const auto at = [&](double on, double off) { return centre + theme.scale * orientedPoint(along, on, off); };
    scene.box({at(-18, -10), at(18, 10)}, color, {}, theme.px(10));
    for (const double way : {-1, 1})
        scene.polyline({at(13 * way, 0), at(4 * way, 5.5), at(4 * way, -5.5)}, {}, theme.paper);
}

NetView::NetView(const ChartContext& chart, Axis axis, const QRectF& room, Extent extent)
    : chart_(chart), picture_(chart.picture), layout_(room),
      viewport_(viewportFilling(room, extent == Extent::Whole ? *picture_.drawing : closeUpOf(chart, axis),
                                chart.incidence().kind)) {
    picture_.reveal = Reveal::nothing();
    picture_.alone = true;
    picture_.reveal.sorted = extent == Extent::Whole;
    picture_.reveal.viewpoint = axis;
    picture_.hover.shape = picture_.hover.shape ? picture_.hover.shape : chart.picture.reveal.focusShape;
    picture_.overlays = {.taken = false, .labels = false};
    chart.scene.box(room, {}, {mixed(chart.theme.paper, chart.theme.softInk, 0.45), chart.theme.px(1)});
}

ChartControls addChart(Scene& scene, const Picture& picture, const QRectF& area, Theme theme) {
    theme.scale =
        std::clamp(std::min(area.width() / 600, area.height() / 390), theme.smallestType > 0 ? 1.0 : 0.6, 3.0);
    // Limit the aspect ratio, or related parts of the chart would lie far apart on a wide screen.
    const double spare = std::max(theme.px(10), (area.width() - 2.3 * area.height()) / 2);
    ChartControls controls;
    const QString note = noSolutionNote(picture.solved->incidence());
    const double band = note.isEmpty() ? 0 : theme.px(28);
    const ChartContext chart{scene, picture, area.adjusted(spare, theme.px(6) + band, -spare, -theme.px(6)), theme,
                             controls};
    chart.labelWithin({area.topLeft(), QSizeF(area.width(), band)}, note,
                      {theme.px(17), theme.alarm, Align::Centre, true});
    switch (picture.reveal.chart) {
        using enum Chart;
    case None: break;
    case Graph: addGraphChart(chart); break;
    case Groups: addGroupsChart(chart); break;
    case Sums: addSumsChart(chart); break;
    case Strip:
    case Stretches:
    case Comb:
    case Tally: addCombChart(chart); break;
    case NetCost: addNetCostChart(chart); break;
    case Bound: addBoundChart(chart); break;
    case VerticalPay:
    case Pay: addPayChart(chart); break;
    case FourDraws:
    case FourMean:
    case PaperMean: addDrawsChart(chart); break;
    case FourTable: addDrawsTable(chart); break;
    case PayOverTau:
    case PayLevelled: addPayOverTauChart(chart); break;
    case NetSizes: addNetSizesChart(chart); break;
    case Levels: addLevelsChart(chart); break;
    case Cuts:
    case NearCuts: addCutsChart(chart); break;
    case WorstBlock: addWorstBlockChart(chart); break;
    case Chain: addChainChart(chart); break;
    }
    return controls;
}

bool ignoresThresholds(Chart chart) {
    return chart >= Chart::VerticalPay && chart <= Chart::WorstBlock;
}

} // namespace stablab

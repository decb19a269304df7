#include "app/figures/drawing/cost_plot.h"

#include "app/figures/scene/plot.h"
#include "app/files/phrases.h"

#include <algorithm>

namespace stablab {
namespace {

/// Formats a cost briefly, for a heat map's cell or its colour scale.
QString briefCost(double cost) {
    const QString text = costText(cost);
    return text.size() <= 5 ? text : u'≈' + decimal(cost, 1);
}

void addCostCurve(const CostPlot& data, Axis axis, Scene& scene, const QRectF& area, const Theme& theme) {
    const bool complementary = data.freedom == Freedom::Complementary;
    const Cells& cells = complementary ? data.map.linkedCells : data.map.cells[axis];
    const auto costOf = [&](int cell) {
        return complementary ? data.map.linkedCosts[cell] : data.map.entries[cell].cost;
    };
    QPolygonF steps;
    for (int cell = 0; cell < cells.count(); ++cell)
        steps << QPointF(cells.low(cell), costOf(cell)) << QPointF(cells.high(cell), costOf(cell));
    const QRectF extent = steps.boundingRect();
    const bool whole = std::all_of(steps.begin(), steps.end(), [](QPointF p) { return p.y() == std::floor(p.y()); });
    Plot plot(scene, theme, area, {0, 1},
              Range{std::min(extent.top(), data.lpValue), std::max(extent.bottom(), data.currentCost)}.padded(0.25));
    plot.axes(complementary ? "τx, with τy = 1 − τx" : tauName(axis), data.map.sampled ? "cost (sampled)" : "cost",
              false, whole);
    plot.curve(steps, {theme.ink, theme.px(2.5)});
    plot.level(Axis::X, data.current[axis], {}, theme.hue[axis]);
    const QPointF best = plot.at(data.best[axis], costOf(cells.cellOf(data.best[axis])));
    scene.diamond(best, theme.px(9), theme.highlight, {theme.ink, theme.px(1.5)});
    const bool tied =
        complementary && !data.map.sampled && data.currentCost > (1 + tie) * costOf(cells.cellOf(data.current[axis]));
    plot.marker(data.current[axis], data.currentCost, theme.hue[axis],
                tied ? "tie: " + costText(data.currentCost) : QString());
    plot.label(best, "best", theme.ink);
    plot.level(Axis::Y, data.lpValue, "LP", theme.softInk);
}

void addCostHeat(const CostPlot& data, Scene& scene, const QRectF& area, const Theme& theme) {
    const CostMap& map = data.map;
    Range costs{std::numeric_limits<double>::max(), 0};
    for (const CostMap::Entry& entry : map.entries)
        if (!entry.misses)
            costs = {std::min(costs.low, entry.cost), std::max(costs.high, entry.cost)};
    if (costs.size() == 0 && std::none_of(map.entries.begin(), map.entries.end(),
                                          [](const CostMap::Entry& entry) { return entry.misses; })) {
        addParagraph(scene, area.adjusted(0, area.height() / 3, 0, 0),
                     "All thresholds cost " + costText(costs.low) + '.', theme.softText(14, Align::Centre));
        return;
    }
    // As in the picture's corner, τx runs upwards and τy to the right.
    Plot plot(scene, theme, area, {0, 1}, {0, 1});
    const auto at = [&](Thresholds tau) { return plot.at(tau.y, tau.x); };
    bool anyMisses = false;
    std::vector<Text> numbers;
    for (int y = 0; y < map.cells.y.count(); ++y)
        for (int x = 0; x < map.cells.x.count(); ++x) {
            const CostMap::Entry& entry = map.at(x, y);
            anyMisses = anyMisses || entry.misses;
            const double heat = entry.cost > costs.low * (1 + tie) ? (entry.cost - costs.low) / costs.size() : 0;
            const QRectF rect(at({map.cells.x.high(x), map.cells.y.low(y)}),
                              at({map.cells.x.low(x), map.cells.y.high(y)}));
            scene.box(rect, entry.misses ? mixed(theme.paper, theme.alarm, 0.12) : theme.heat(heat));
            if (rect.height() < theme.type(12) + theme.px(1) || rect.width() < theme.type(12))
                continue;
            const Text number{rect.center(),
                              entry.misses ? QStringLiteral("×") : briefCost(entry.cost),
                              {theme.type(12), entry.misses ? theme.alarm : theme.ink, Align::Centre}};
            if (textRect(number).width() + 2 < rect.width())
                numbers.push_back(number);
        }
    scene.items.insert(scene.items.end(), numbers.begin(), numbers.end());
    plot.axes("τy", "τx");
    plot.heatKey((anyMisses     ? QStringLiteral("× misses   cost ")
                  : map.sampled ? "sampled cost "
                                : "cost ") +
                     briefCost(costs.low),
                 briefCost(costs.high));

    // The curves along which the paper's distribution picks its random thresholds.
    for (const double start : {0.0, 0.5}) {
        QPolygonF curve;
        for (int i = 0; i <= 20; ++i) {
            const Thresholds tau = data.method.randomThresholds(Kind::Segments, start + i / 40.0);
            curve << QPointF(tau.y, tau.x);
        }
        plot.curve(curve, {theme.selection, theme.px(2)});
    }
    const QPointF best = at(data.best);
    const QPointF here = at(data.current);
    scene.line({here.x(), plot.inner().bottom() + theme.px(5)}, {here.x(), plot.inner().bottom() - theme.px(8)},
               {theme.hue.y, theme.px(4)});
    scene.line({plot.inner().left() - theme.px(5), here.y()}, {plot.inner().left() + theme.px(6), here.y()},
               {theme.hue.x, theme.px(4)});
    scene.diamond(best, theme.px(9), Theme::light().highlight, {Qt::black, theme.px(1.5)});
    scene.disc(here, theme.px(5.5), theme.ink, {theme.paper, theme.px(1.5)});
    plot.label(best, "best", theme.ink);
    const Thresholds end =
        data.method.randomThresholds(Kind::Segments, data.freedom == Freedom::Complementary ? 0.15 : 1e-6);
    plot.label(at(end), "pairs that the proof draws", theme.selection);
}

} // namespace

std::optional<Axis> CostPlot::curveAxis() const {
    if (freedom == Freedom::Both || (freedom == Freedom::Complementary && !linked))
        return std::nullopt;
    return freedom == Freedom::OnlyY ? Axis::Y : Axis::X;
}

void CostPlot::addTo(Scene& scene, const QRectF& area, const Theme& theme) const {
    if (const std::optional<Axis> axis = curveAxis())
        addCostCurve(*this, *axis, scene, area, theme);
    else
        addCostHeat(*this, scene, area, theme);
}

QPointF CostPlot::shareAt(QPointF pixel, const QRectF& area, const Theme& theme) {
    const QRectF inner = Plot::innerOf(area, theme);
    return {(pixel.x() - inner.left()) / inner.width(), (inner.bottom() - pixel.y()) / inner.height()};
}

} // namespace stablab

// Charts that draw sums as stacked bars, so that they can be compared by length.

#include "app/figures/charts/charts.h"
#include "app/teaching/explain.h"
#include "app/teaching/score.h"
#include "solver/rounding/shifted_partition.h"

#include <algorithm>

namespace stablab {
namespace {

struct Summand {
    Key key;
    double length;
    QColor color;
    QString label;
};

struct SumRow {
    QString heading;
    std::vector<Summand> summands;
};

void addSumRows(const ChartContext& chart, const std::vector<SumRow>& rows) {
    constexpr std::size_t mostSummands = 80;
    const Theme& theme = chart.theme;
    const auto lengthOf = [](const SumRow& row) {
        double length = 0;
        for (const Summand& summand : row.summands)
            length += summand.length;
        return length;
    };
    const double unit = chart.area.width() / std::max(1e-12, lengthOf(std::ranges::max(rows, {}, lengthOf)));
    const double pitch = std::min(theme.px(124), chart.area.height() / static_cast<double>(rows.size()));
    double top = chart.area.center().y() - pitch * static_cast<double>(rows.size()) / 2;
    for (const SumRow& row : rows) {
        addParagraph(chart.scene, {chart.area.left(), top + 0.12 * pitch, chart.area.width(), 0.3 * pitch}, row.heading,
                     theme.text(19, Align::Left, true));
        QRectF box(chart.area.left(), top + 0.42 * pitch, unit * lengthOf(row), 0.42 * pitch);
        top += pitch;
        if (row.summands.size() > mostSummands) {
            chart.scene.box(box, row.summands.front().color);
            continue;
        }
        for (const Summand& summand : row.summands) {
            box.setWidth(unit * summand.length);
            chart.scene.keyed(summand.key, [&] {
                chart.scene.polyline(tippedOver(box), {theme.paper, theme.px(2)}, summand.color);
            });
            const bool pale = std::abs(summand.color.lightness() - theme.paper.lightness()) <
                              std::abs(summand.color.lightness() - theme.ink.lightness());
            chart.labelWithin(box, summand.label, {theme.px(17), pale ? theme.ink : theme.paper});
            box.moveLeft(box.right());
        }
    }
}

} // namespace

void addNetCostChart(const ChartContext& chart) {
    const Axis axis = chart.axis();
    const Rounding& rounding = chart.rounding();
    const SolvedLp& solved = *chart.picture.solved;
    const PerLine<double>& weights = chart.incidence().weights[axis];
    const PerLine<double> values = netValues(chart.lp(), rounding.plan, axis);
    const QColor hue = chart.theme.hue[axis];
    const LpWords words(chart.lp());
    SumRow strip{"The values add up to " + netWeightText(solved, rounding, axis)};
    SumRow comb{"The comb's expected cost is at most " + netBoundText(solved, rounding, axis)};
    SumRow net{"The ε-net costs " + costText(rounding.nets[axis].cost)};
    for (const LineId line : values.ids())
        if (const double paid = weights[line] * values[line]; paid > 0) {
            strip.summands.push_back({keyOf("bar", {axis, line}), paid, mixed(chart.theme.paper, hue, 0.3),
                                      weights[line] == 1 ? words.value(paid) : costText(paid)});
            comb.summands.push_back(
                {keyOf("gauge", {axis, line}), paid / rounding.plan[axis].epsilon, mixed(chart.theme.paper, hue, 0.5)});
        }
    for (const NetStep& step : rounding.nets[axis].steps)
        net.summands.push_back(
            {keyOf("net line", {axis, step.line}), weights[step.line], hue, costText(weights[step.line])});
    addSumRows(chart, {strip, comb, net});
}

void addBoundChart(const ChartContext& chart) {
    const Theme& theme = chart.theme;
    const Rounding& rounding = chart.rounding();
    const ScoreWords score({chart.lp(), rounding, nullptr}, chart.lp());
    SumRow lp{"With fractions: " + LpWords(chart.lp()).total()};
    SumRow bound{"Proven at most: " + score.bound};
    SumRow cost{(rounding.pruned.empty() ? "This rounding: " : "This rounding, with its spare lines: ") +
                costText(rounding.costBeforePruning)};
    for (const Axis axis : axes)
        lp.summands.push_back({{"weight", static_cast<int>(axis)},
                               chart.lp().weight[axis],
                               mixed(theme.paper, theme.hue[axis], 0.3),
                               byAxis(axis, "vertical", "horizontal")});
    for (int index = 0; const BoundTerm& term : termsOf(chart.incidence(), rounding)) {
        const QColor color = term.net ? theme.hue[*term.net] : theme.softInk;
        bound.summands.push_back(
            {{"bound", index},
             term.bound,
             term.net ? mixed(theme.paper, color, 0.5) : color,
             term.net ? "ε-net ≤ " + boundText(term.bound, Claim::AtMost) : "taken: " + costText(term.bound)});
        cost.summands.push_back(
            {{"cost", index++}, term.cost, color, (term.net ? "ε-net: " : "taken: ") + costText(term.cost)});
    }
    addSumRows(chart, {lp, bound, cost});
}

} // namespace stablab

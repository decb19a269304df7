#include "app/figures/charts/charts.h"
#include "app/figures/scene/formula_line.h"

#include <algorithm>

namespace stablab {

namespace {

/// Draws a badge on an inequality that relies on a citation or a computation. Returns the width that the badge takes.
double addBasis(const ChartContext& chart, const QRectF& row, Inequality::Basis basis) {
    if (basis == Inequality::Basis::Proved)
        return 0;
    const Theme& theme = chart.theme;
    const Text label{{row.right() - theme.px(8), row.center().y()},
                     basis == Inequality::Basis::Cited ? "given the citation" : "given the computation",
                     theme.softText(14, Align::Right)};
    chart.scene.badge(label, theme.paper, {theme.softInk, theme.px(1)});
    return badgeRect(label).width() + theme.px(12);
}

void addRelation(const ChartContext& chart, const QRectF& room, const QString& relation, double size, bool bold) {
    const FormulaLine line(relation);
    TextStyle style = chart.theme.text(size, Align::Left, bold);
    const auto fits = [&] {
        const QSizeF needed = line.sizeIn(style);
        return needed.width() <= room.width() && needed.height() <= room.height();
    };
    while (!fits() && style.size > chart.theme.type(10))
        style.size = std::max(style.size - 1, chart.theme.type(10));
    line.addTo(chart.scene, {room.left(), room.center().y()}, style, chart.theme);
}

} // namespace

void addChainChart(const ChartContext& chart) {
    const Theme& theme = chart.theme;
    const std::vector<Inequality>& chain = chart.picture.reveal.chain;
    const auto heightOf = [&](const Inequality& line) {
        return FormulaLine(line.relation).sizeIn(theme.text(19)).height() + theme.px(line.reason.isEmpty() ? 10 : 32);
    };
    double total = 0;
    for (const Inequality& line : chain)
        total += heightOf(line);
    const double stretch = std::min(1.25, chart.area.height() / total);
    const double size = 19 * std::max(1.0, stretch);
    QRectF row(chart.area.topLeft(), QSizeF(chart.area.width(), 0));
    for (const Inequality& line : chain) {
        row = {row.bottomLeft(), QSizeF(row.width(), stretch * heightOf(line))};
        if (&line == &chain.front()) {
            addRelation(chart, row, line.relation, size, true);
            continue;
        }
        const QRectF upper = row.adjusted(theme.px(14), theme.px(3), 0, -stretch * theme.px(27));
        addRelation(chart, upper.adjusted(0, 0, -addBasis(chart, upper, line.basis), 0), line.relation, size,
                    &line == &chain.back());
        addParagraph(chart.scene, {upper.bottomLeft(), row.bottomRight()}, line.reason,
                     theme.softText(stretch > 1.15 ? 17 : 15));
        chart.scene.line(row.topLeft(), row.topRight(), {theme.grid, theme.px(1.5)});
        if (chart.picture.answer != nullptr && chart.picture.answer->lesson.has(line.step))
            chart.controls.links.emplace_back(row, line.step);
    }
}

} // namespace stablab

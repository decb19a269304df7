#include "app/figures/charts/charts.h"

#include <algorithm>

namespace stablab {

void addChainChart(const ChartContext& chart) {
    const Theme& theme = chart.theme;
    const std::vector<Inequality>& chain = chart.picture.reveal.chain;
    const double pitch = std::min(theme.px(62), chart.area.height() / static_cast<double>(chain.size()));
    const std::array<std::pair<QString, QColor>, 3> bases{
        {{"shown", theme.optimum}, {"computed", theme.selection}, {"cited", theme.alarm}}};
    const double badges = textWidth("computed", theme.text(15, Align::Left, true)) + theme.px(16);
    QRectF row(chart.area.left(), chart.area.center().y() - pitch * static_cast<double>(chain.size()) / 2,
               chart.area.width(), pitch);
    for (const Inequality& line : chain) {
        const bool first = &line == &chain.front();
        const QRectF words = row.adjusted(first ? 0 : theme.px(14), 0, -badges, 0);
        Text relation{{words.left(), row.center().y()},
                      line.relation,
                      theme.text(21, Align::Left, first || &line == &chain.back())};
        while (textRect(relation).right() > words.right() && relation.style.size > theme.type(10))
            relation.style.size -= 1;
        chart.scene.text(relation.anchor, relation.text, relation.style);
        if (!first) {
            const Text reason{{words.right(), row.center().y()}, line.reason, theme.softText(16, Align::Right)};
            if (textRect(reason).left() > textRect(relation).right() + theme.px(8))
                chart.scene.text(reason.anchor, reason.text, reason.style);
            const auto& [basis, color] = bases[static_cast<int>(line.basis)];
            chart.scene.badge({{row.right() - badges / 2 + theme.px(2), row.center().y()},
                               basis,
                               {theme.type(15), theme.paper, Align::Centre, true}},
                              color);
            chart.scene.line(row.topLeft(), row.topRight(), {theme.grid, theme.px(1.5)});
            chart.controls.links.emplace_back(row, line.step);
        }
        row.translate(0, pitch);
    }
}

} // namespace stablab

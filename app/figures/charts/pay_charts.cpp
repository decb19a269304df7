// Charts of a line's charge (its contribution to the bound per unit of its LP value), at fixed and at random
// thresholds.

#include "app/figures/charts/charts.h"
#include "app/figures/scene/label_placing.h"
#include "solver/theory/four_draws.h"
#include "solver/theory/thresholds.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

using PayFunction = std::function<double(double)>;

Thresholds thresholdsOf(const PerAxis<Rational>& draw) {
    return {draw.x.toDouble(), draw.y.toDouble()};
}

class PayPlot {
public:
    PayPlot(const ChartContext& chart, const QRectF& area, Range pays)
        : chart_(chart), theme_(chart.theme), plot_(chart.scene, theme_, area, {0, 1}, pays) {
        chart.scene.keyed({"above 2"}, [&] { plot_.cell({0, 1}, {2, pays.high}, faded(theme_.alarm, 0.08)); });
        plot_.axes("value v", "charge");
        chart.scene.keyed({"two"}, [&] {
            chart.scene.line(plot_.at(0, 2), plot_.at(1, 2), {theme_.alarm, theme_.px(2), Dash::Dashed});
        });
    }

    /// Every curve has the same number of points, so that a transition can morph one into another. The breakpoints are
    /// the four draws' thresholds, with `jump` in place of the nearest one.
    void addCurve(const PayFunction& pay, const Pen& pen, std::optional<double> jump = std::nullopt) {
        constexpr int samples = 10;
        std::vector<double> ends{0};
        for (const PerAxis<Rational>& draw : fourDraws().draws)
            ends.push_back(draw.x.toDouble());
        if (jump)
            *std::ranges::min_element(ends.begin() + 1, ends.end(), {},
                                      [&](double end) { return std::abs(end - *jump); }) = *jump;
        ends.push_back(1);
        QPolygonF points;
        for (std::size_t i = 0; i + 1 < ends.size(); ++i)
            for (int sample = 0; sample <= samples; ++sample) {
                const double value = std::lerp(ends[i] + 1e-6, ends[i + 1] - 1e-6, 1.0 * sample / samples);
                points << QPointF(value, pay(value));
            }
        chart_.scene.keyed({"curve"}, [&] { plot_.curve(points, pen); });
    }

    void addFigure(double value, double pay, const QString& text, const QColor& color, Align align) const {
        addLabelNear(chart_.scene, plot_.at(value, pay), {{}, text, {theme_.px(16), color, align, true}},
                     plot_.inner());
    }

    Plot& plot() { return plot_; }

private:
    const ChartContext& chart_;
    const Theme& theme_;
    Plot plot_;
};

} // namespace

void addPayChart(const ChartContext& chart) {
    const Theme& theme = chart.theme;
    const std::vector<Knob>& knobs = chart.picture.reveal.knobs;
    const Freedom freedom = chart.rounding().method->freedom(chart.incidence().kind);
    const bool both = knobs.size() == 2;
    const Thresholds tau{chart.knob(0), chart.knob(both ? 1 : 0)};
    const double row = theme.px(26);
    PayPlot pays(chart, chart.area.adjusted(0, 0, 0, -row * static_cast<double>(knobs.size())),
                 {both ? 1.0 : 0.0, 3.6});

    struct PayFigure {
        QPointF point;
        Text label;
    };
    std::vector<PayFigure> figures;
    const auto addFigure = [&](double value, double pay, const QString& name, Axis axis) {
        figures.push_back(
            {pays.plot().at(value, pay),
             {{}, name + ' ' + equalTo(pay, decimal(pay, 2)), {theme.px(16), theme.hue[axis], Align::Left, true}}});
    };
    for (const Axis axis : axes) {
        const bool faces = uses(freedom, axis);
        const bool netted = uses(freedom, other(axis));
        const auto pay = [&](double value) {
            return faces && reaches(value, tau[axis]) ? 1 / value : netted ? 1 / (1 - tau[other(axis)]) : 0;
        };
        if (axis == Axis::X || chart.chart() != Chart::VerticalPay) {
            pays.addCurve(pay, {theme.hue[axis], theme.px(axis == Axis::X ? 5 : 3)}, tau[axis]);
            if (netted)
                addFigure(0, pay(0), QString("1/(1 − %1)").arg(tauName(other(axis))), axis);
            if (faces)
                addFigure(tau[axis], 1 / tau[axis], "1/" + tauName(axis), axis);
        }
        if (!faces)
            continue;
        const int knob = both && axis == Axis::Y ? 1 : 0;
        const QRectF& inner = pays.plot().inner();
        const QPointF handle(pays.plot().at(tau[axis], 0).x(),
                             chart.area.bottom() - row * (static_cast<double>(knobs.size()) - knob - 0.5));
        chart.scene.line({handle.x(), inner.top()}, {handle.x(), inner.bottom()},
                         {faded(theme.hue[axis], 0.6), theme.px(1.5), Dash::Dotted});
        chart.addHandle(handle, Axis::X, theme.hue[axis]);
        chart.scene.text(handle - QPointF(theme.handles ? theme.px(24) : 0, 0), thresholdEquation(axis, tau[axis]),
                         {theme.px(16), theme.hue[axis], theme.handles ? Align::Right : Align::Centre, true});
        for (const QRectF& area : {QRectF(handle.x() - theme.px(20), inner.top(), theme.px(40), inner.height()),
                                   QRectF(inner.left(), handle.y() - row / 2, inner.width(), row)})
            chart.controls.grips.push_back({area, knob, Axis::X, inner.width()});
    }
    for (const PayFigure& figure : figures)
        addLabelNear(chart.scene, figure.point, figure.label, pays.plot().inner());
}

void addDrawsChart(const ChartContext& chart) {
    const Theme& theme = chart.theme;
    const FourDraws& four = fourDraws();
    PayPlot pays(chart, chart.area, {1, chart.chart() == Chart::PaperMean ? 2.2 : 2.6});
    const auto mean = [&](double value) {
        double sum = 0;
        for (const PerAxis<Rational>& draw : four.draws)
            sum += linePay(value, Axis::X, thresholdsOf(draw)) / 4;
        return sum;
    };
    if (chart.chart() == Chart::FourDraws) {
        const std::array colors{theme.hue.x, theme.optimum, theme.selection, theme.softInk};
        for (int i = 0; i < 4; ++i) {
            const Thresholds tau = thresholdsOf(four.draws[i]);
            pays.addCurve([&](double value) { return linePay(value, Axis::X, tau); }, {colors[i], theme.px(4)});
            pays.addFigure(0, linePay(0, Axis::X, tau),
                           QString("(%1, %2)").arg(fractionText(four.draws[i].x), fractionText(four.draws[i].y)),
                           colors[i], Align::Left);
        }
    } else if (chart.chart() == Chart::FourMean) {
        pays.addCurve(mean, {theme.ink, theme.px(4)});
        const Rational worst = std::ranges::max(four.rows, {}, &FourDraws::Row::mean).value;
        pays.addFigure(worst.toDouble(), 2.01,
                       "The peak is " + fractionText(four.ratio) + " ≤ " +
                           ratioBoundText(four.ratio.toDouble(), Claim::AtMost),
                       theme.ink, Align::Centre);
    } else {
        static const Extremum worst = worstLineValue({});
        pays.addCurve([](double value) { return meanLineCost({}, value); }, {theme.ink, theme.px(4)});
        pays.plot().marker(worst.at, worst.value, theme.ink);
        pays.addFigure(worst.at, 2.01,
                       "The peak is at most " +
                           ratioBoundText(chart.rounding().method->guarantee(chart.incidence()), Claim::AtMost),
                       theme.ink, Align::Centre);
    }
}

void addDrawsTable(const ChartContext& chart) {
    const Theme& theme = chart.theme;
    const FourDraws& four = fourDraws();
    std::vector<QStringList> rows{{"τx"}, {"τy"}};
    for (const PerAxis<Rational>& draw : four.draws) {
        rows[0] << fractionText(draw.x);
        rows[1] << fractionText(draw.y);
    }
    rows[1] << "expected";
    for (const FourDraws::Row& row : four.rows) {
        rows.push_back({row.value == 0 ? "v < " + fractionText(four.rows[1].value) : "v = " + fractionText(row.value)});
        for (const Rational& pay : row.pays)
            rows.back() << fractionText(pay);
        rows.back() << fractionText(row.mean) << "≤ " + ratioBoundText(row.mean.toDouble(), Claim::AtMost);
    }
    constexpr std::array edges{0.0, 0.185, 0.3, 0.415, 0.53, 0.645, 0.815, 1.0};
    const double pitch = std::min(theme.px(50), chart.area.height() / static_cast<double>(rows.size() + 1));
    const double top = chart.area.center().y() - pitch * static_cast<double>(rows.size() + 1) / 2;
    const auto cellOf = [&](int row, int column) {
        return QRectF(chart.area.left() + edges[column] * chart.area.width(), top + row * pitch,
                      (edges[column + 1] - edges[column]) * chart.area.width(), pitch);
    };
    for (int row = 0; row < std::ssize(rows); ++row)
        for (int column = 0; column < rows[row].size(); ++column) {
            const QRectF cell = cellOf(row, column);
            const bool figure = row >= 2 && column >= 1;
            if (figure && column <= 4 && four.rows[row - 2].value >= four.draws[column - 1].x)
                chart.scene.box(cell, faded(theme.hue.x, 0.16));
            const bool worst = figure && column >= 5 && four.rows[row - 2].mean == four.ratio;
            if (worst)
                chart.scene.box(cell, faded(theme.highlight, 0.65));
            chart.labelWithin(
                cell, rows[row][column],
                {theme.px(18), row < 2 && column < 5 ? theme.hue[axes[row]] : theme.ink, Align::Centre, worst});
        }
    const Pen rule{theme.softInk, theme.px(1.5)};
    const int last = static_cast<int>(rows.size()) - 1;
    chart.scene.line(cellOf(2, 0).topLeft(), cellOf(2, 6).topRight(), rule);
    for (const int column : {1, 5})
        chart.scene.line(cellOf(0, column).topLeft(), cellOf(last, column).bottomLeft(), rule);
    chart.labelWithin(cellOf(last + 1, 0) | cellOf(last + 1, 6), "A shaded cell is 1/v, and any other is 1/(1 − τy).",
                      theme.softText(17));
}

void addPayOverTauChart(const ChartContext& chart) {
    constexpr double value = 0.4;
    constexpr int samples = 24;
    const Theme& theme = chart.theme;
    static const double rho = balancedRho().at;
    const bool levelled = chart.chart() == Chart::PayLevelled;
    const double width = chart.area.width() / 2;
    for (const Axis axis : axes) {
        const bool faces = uses(chart.rounding().method->freedom(chart.incidence().kind), axis);
        Plot plot(chart.scene, theme,
                  {chart.area.left() + (faces ? 0 : width), chart.area.top(), width, chart.area.height()}, {0, 0.7},
                  {0, 3});
        const double end = faces && !levelled ? value : rho;
        QPolygonF outline{plot.at(0, 0)};
        for (int sample = 0; sample <= samples; ++sample) {
            const double tau = end * sample / samples;
            outline << plot.at(tau, levelled ? 1 / rho : faces ? 1 / value : 1 / (1 - tau));
        }
        outline << plot.at(end, 0);
        chart.scene.keyed({"area", static_cast<int>(axis)}, [&] {
            chart.scene.polyline(outline, {theme.hue[axis], theme.px(3)}, faded(theme.hue[axis], 0.25));
        });
        plot.axes("τ", faces ? QString("charge of a line along, v = %1").arg(value) : "charge of a line across", false,
                  true);
        plot.level(Axis::X, rho, "ρ", theme.ink);
        chart.labelWithin(QRectF(plot.at(0, 1), plot.at(end, 0)), "area 1", theme.text(20, Align::Centre, true));
        if (levelled)
            chart.labelWithin(QRectF(plot.at(0, 1 / rho + 0.45), plot.at(rho, 1 / rho)), "1/ρ",
                              {theme.px(20), theme.hue[axis], Align::Centre, true});
    }
}

} // namespace stablab

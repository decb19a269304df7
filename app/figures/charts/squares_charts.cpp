// Charts of why an ε-net for unit squares has a small expected size: its levels, and the blocks between cuts.

#include "app/figures/charts/charts.h"
#include "app/figures/drawing/blocks.h"
#include "app/figures/scene/spreading.h"
#include "solver/theory/families.h"

#include <algorithm>

namespace stablab {
namespace {

/// With more shapes than this, these charts would take too long to draw for one frame.
constexpr int mostSquaresCharted = 5000;

/// The height reserved for the labels under the bars.
constexpr double labelRoom = 36;

struct Level {
    /// The largest threshold at which the ε-net has at least k lines, where this is level k.
    double tau = 0;
    /// k disjoint projections, each with LP value at least `tau`. Each is a range of pixels and an index for its Key.
    std::vector<std::pair<Range, int>> projections;
};

struct ValueBar {
    Key key;
    double pixel;
    double value;
    QString label;
};

bool isTooLarge(const ChartContext& chart) {
    if (chart.incidence().spans.count() <= mostSquaresCharted)
        return false;
    addParagraph(chart.scene, chart.area.adjusted(0, chart.area.height() / 3, 0, 0),
                 "The Analysis page Unit Squares has the chart for a drawing this large.",
                 chart.theme.softText(17, Align::Centre));
    return true;
}

std::vector<ShapeId> shapesHolding(const ChartContext& chart, double tau) {
    std::vector<ShapeId> shapes;
    for (const ShapeId shape : chart.incidence().spans.ids())
        if (reaches(chart.lp().sums[chart.axis()][shape], tau))
            shapes.push_back(shape);
    return shapes;
}

std::vector<Level> levelsOf(const ChartContext& chart) {
    const NetSizes psi = netSizes(chart.picture.solved->relaxation(), chart.axis(), shapesHolding(chart, 0));
    std::vector<Level> levels;
    for (int cell = psi.cells.count() - 1; cell >= 0; --cell)
        levels.resize(std::max(levels.size(), static_cast<std::size_t>(psi.sizes[cell])), {psi.cells.high(cell)});
    return levels;
}

std::vector<ValueBar> barsOf(const ChartContext& chart, const SquaresAxis& along) {
    const Axis axis = chart.axis();
    const LpWords words(chart.lp());
    std::vector<ValueBar> bars;
    for (const LineId line : chart.lp().values[axis].ids())
        if (const double value = chart.lp().values[axis][line]; value > 0)
            bars.push_back({keyOf("bar", {axis, line}),
                            along.pixelOf(chart.incidence().lines[axis][line].at.toDouble()), value,
                            words.value(value)});
    return bars;
}

/// The height at the bottom of a chart that the bars and their labels take.
double barRoom(const Theme& theme) {
    return theme.px(98);
}

void addValueBars(const ChartContext& chart, const QRectF& area, const std::vector<ValueBar>& bars) {
    const Theme& theme = chart.theme;
    const QColor hue = theme.hue[chart.axis()];
    const double base = area.bottom() - theme.px(labelRoom);
    const double half = std::min(theme.px(6), area.width() / static_cast<double>(4 * bars.size() + 4));
    const double tallest = bars.empty() ? 1 : std::ranges::max(bars, {}, &ValueBar::value).value;
    chart.scene.line({area.left(), base}, {area.right(), base}, {theme.softInk, theme.px(1)});
    std::vector<Text> labels;
    std::vector<Range> extents;
    for (const ValueBar& bar : bars) {
        const QRectF rect(QPointF(bar.pixel - half, base),
                          QPointF(bar.pixel + half, base - theme.px(52) * bar.value / tallest));
        chart.scene.keyed(
            bar.key,
            [&] {
                chart.scene.box(rect, mixed(theme.paper, hue, 0.5), {hue, theme.px(1)});
            },
            QPointF(bar.pixel, base));
        labels.push_back({{bar.pixel, base + theme.px(19)},
                          bar.label,
                          {theme.type(bars.size() > 6 ? 13 : 15), hue, Align::Centre, false, TextForm::Stacked}});
        const QRectF extent = grownBy(textRect(labels.back()), theme.px(1.5));
        extents.push_back({extent.left(), extent.right()});
    }
    // Draw all the labels or none: a subset would seem to add up to less than the total.
    double needed = 0;
    for (const Range& extent : extents)
        needed += extent.size();
    if (needed > area.width())
        return;
    const std::vector<double> shifts = spreadApart(extents, {area.left(), area.right()});
    for (std::size_t i = 0; i < labels.size(); ++i)
        chart.scene.text(labels[i].anchor + QPointF(shifts[i], 0), labels[i].text, labels[i].style);
}

void addSlab(const ChartContext& chart, int level, const QRectF& rect, const QString& label) {
    const QColor hue = chart.theme.hue[chart.axis()];
    chart.scene.keyed(
        {"level", level},
        [&] {
            chart.scene.box(rect, mixed(chart.theme.paper, hue, 0.3),
                            {hue, chart.theme.px(rect.height() > 6 ? 1.5 : 0.5)});
        },
        rect.bottomLeft());
    const double room = textWidth(label, chart.theme.text(17)) + chart.theme.px(8);
    QRectF place = rect;
    if (rect.width() < room) { // The label goes beside a short slab, as far as the chart reaches.
        place = {rect.topRight(), QSizeF(room, rect.height())};
        place.moveRight(std::min(place.right(), chart.area.right()));
    }
    chart.labelWithin(place, label, chart.theme.text(17));
}

QRectF leftOfSlabs(const QRectF& area) {
    return area.adjusted(0, 0, -0.27 * area.width(), 0);
}

/// Draws one row for each level above the value bars: its projections, and beside them a bar of length `tau`.
void addLevels(const ChartContext& chart, const std::vector<Level>& levels, const std::vector<ValueBar>& bars,
               const QString& sum) {
    const Theme& theme = chart.theme;
    const QRectF left = leftOfSlabs(chart.area);
    const double floor = left.bottom() - barRoom(theme);
    const double pitch =
        std::min(theme.px(64), (floor - left.top()) / std::max(1.0, static_cast<double>(levels.size())));
    const QRectF slabs(QPointF(left.right() + theme.px(10), floor), chart.area.bottomRight());
    for (const ValueBar& bar : bars)
        if (bars.size() <= 40)
            chart.scene.line({bar.pixel, floor - pitch * static_cast<double>(levels.size())},
                             {bar.pixel, floor + theme.px(62)}, {faded(theme.hue[chart.axis()], 0.4), theme.px(1)});
    addValueBars(chart, left, bars);
    const double longest = levels.empty() ? 1 : std::ranges::max(levels, {}, &Level::tau).tau;
    for (int index = 0; index < std::ssize(levels); ++index) {
        const double y = floor - (index + 0.5) * pitch;
        for (const auto& projection : levels[index].projections) {
            const Range pixels = projection.first;
            chart.scene.keyed({"projection", projection.second}, [&] {
                chart.scene.line({pixels.low - 1, y}, {pixels.high + 1, y},
                                 {theme.ink, std::min(theme.px(5), pitch / 2)});
            });
        }
        addSlab(
            chart, index, {slabs.left(), y - pitch / 2, 0.8 * slabs.width() * levels[index].tau / longest, pitch},
            QString("t%1 %2").arg(index + 1).arg(equalTo(levels[index].tau, guessedFraction(levels[index].tau, 2))));
    }
    chart.labelWithin(slabs.adjusted(0, 0, 0, -slabs.height() / 2), sum, theme.text(19, Align::Centre, true));
}

QString sumText(double sum) {
    return "∑ t_k " + equalTo(sum, guessedFraction(sum, 2));
}

double sumOfLevels(const std::vector<Level>& levels) {
    double sum = 0;
    for (const Level& level : levels)
        sum += level.tau;
    return sum;
}

} // namespace

void addNetSizesChart(const ChartContext& chart) {
    if (isTooLarge(chart))
        return;
    const std::vector<Level> levels = levelsOf(chart);
    Plot plot(chart.scene, chart.theme, chart.area, {0, 1},
              {0, 1.1 * std::max(1.0, static_cast<double>(levels.size()))});
    for (int index = 0; index < std::ssize(levels); ++index)
        addSlab(chart, index, {plot.at(0, index + 1), plot.at(levels[index].tau, index)}, {});
    plot.axes(tauName(chart.axis()), "lines n", false, true);
    const double mean = sumOfLevels(levels);
    plot.level(Axis::Y, mean, "E(n) " + equalTo(mean, guessedFraction(mean, 2)), chart.theme.ink);
}

void addLevelsChart(const ChartContext& chart) {
    constexpr int mostSpelt = 30;
    if (isTooLarge(chart))
        return;
    const Instance& instance = chart.picture.solved->instance();
    const SquaresAxis along(instance, chart.axis(), leftOfSlabs(chart.area));
    std::vector<Level> levels = levelsOf(chart);
    for (int index = 0; index < std::ssize(levels) && index < mostSpelt; ++index)
        for (const NetStep& step :
             cheapestNet(chart.incidence(), chart.axis(), shapesHolding(chart, levels[index].tau - 1e-7)).steps)
            if (std::ssize(levels[index].projections) <= index)
                levels[index].projections.emplace_back(along.pixelsOf(instance.shapes[step.forcedBy]),
                                                       step.forcedBy.index);
    addLevels(chart, levels, barsOf(chart, along), sumText(sumOfLevels(levels)));
}

void addCutsChart(const ChartContext& chart) {
    if (isTooLarge(chart))
        return;
    const Theme& theme = chart.theme;
    const SolvedLp& solved = *chart.picture.solved;
    const BlockPartition blocks =
        partitionIntoBlocks(solved.instance(), solved.relaxation(), chart.axis(), blockLength, chart.knob(0));
    const QRectF body = chart.area.adjusted(0, theme.px(22), 0, -theme.px(30));
    const SquaresAxis along(solved.instance(), chart.axis(), body.adjusted(0, 0, 0, -theme.px(labelRoom)));
    const bool near = chart.chart() == Chart::NearCuts;
    addCuts(chart.scene, along, blocks, near, theme);
    addCutProjections(chart.scene, {solved.instance(), chart.axis(), body.adjusted(0, 0, 0, -barRoom(theme))},
                      solved.instance(), blocks, theme);
    addValueBars(chart, body, barsOf(chart, along));
    const double start = along.extent.low + along.side / 2;
    const double cut = blocks.firstCut + blocks.spacing * std::ceil((start - blocks.firstCut) / blocks.spacing);
    chart.addHandle({std::clamp(along.pixelOf(cut), body.left() + theme.px(18), body.right() - theme.px(18)),
                     body.top() - theme.px(10)},
                    Axis::X, theme.selection);
    const LpWords words(chart.lp());
    chart.labelWithin(
        {body.bottomLeft(), chart.area.bottomRight()},
        near ? QString("The shaded values add up to %1, of %2 in all.")
                   .arg(words.value(blocks.nearCuts), words.value(chart.lp().weight[chart.axis()]))
             : QString("The cuts pass through %1, shown in red.").arg(counted(std::ssize(blocks.crossed), "square")),
        theme.softText(17, Align::Centre));
    chart.controls.grips.push_back({chart.area, 0, Axis::X, body.width() * along.side / along.extent.size()});
}

void addWorstBlockChart(const ChartContext& chart) {
    static const IntervalFamily family = staircaseFamily(blockLength - 1);
    static const FamilySolution solution = solveFamily(family);
    const QRectF left = leftOfSlabs(chart.area);
    const auto pixelOf = [&](const Rational& at) {
        return left.left() + left.width() * (at.toDouble() + 0.4) / blockLength;
    };
    const double air = chart.theme.px(3); // This gap keeps disjoint intervals from seeming to touch.
    std::vector<Level> levels;
    for (int number = 0; const std::vector<Rational>& row : family) {
        Level& level = levels.emplace_back(Level{solution.alpha[levels.size()]});
        for (const Rational& start : row)
            level.projections.push_back({{pixelOf(start) + air, pixelOf(start + 1) - air}, --number});
    }
    std::vector<ValueBar> bars;
    for (const FamilySolution::Point& point : solution.points)
        if (point.mass > tie)
            bars.push_back({{"mass", static_cast<int>(bars.size())},
                            pixelOf(point.at),
                            point.mass,
                            guessedFraction(point.mass, 2)});
    for (const double x : {left.left(), left.right()})
        chart.scene.line({x, left.top()}, {x, left.bottom() - chart.theme.px(labelRoom)},
                         {chart.theme.ink, chart.theme.px(3)});
    addLevels(chart, levels, bars, sumText(solution.gamma));
}

} // namespace stablab

#include "app/figures/analysis/known_figures.h"

#include "app/figures/analysis/parts.h"
#include "app/figures/drawing/viewport.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"

#include <map>

namespace stablab {
namespace {

int massOfInterval(const MassDesign& design, Axis axis, int left) {
    int held = 0;
    for (const MassDesign::Mass& mass : design.masses[axis])
        held += mass.at >= left && mass.at <= left + design.side ? mass.amount : 0;
    return held;
}

} // namespace

Split::Split(const MassDesign& design, int verticalLines) {
    lines.x = std::clamp(verticalLines, 0, design.optimum() - 1);
    lines.y = design.optimum() - 1 - lines.x;
    for (const Axis axis : axes) {
        lefts[axis] = design.intervalsOfLevel(axis, lines[axis] + 1);
        free[axis] = lefts[axis][lines[axis] / 2];
        least[axis] = design.whole;
        for (const int left : lefts[axis])
            least[axis] = std::min(least[axis], massOfInterval(design, axis, left));
    }
}

void addSquaresWitness(Scene& scene, const QRectF& area, const MassDesign& design, const Split& split,
                       const Theme& theme) {
    const double margin = theme.px(72);
    const double size = std::min(area.width(), area.height()) - margin;
    const QPointF origin(area.center().x() - (size - margin) / 2, area.top() + size);
    const double low = -design.side;
    const double high = std::max({design.masses.x.back().at, split.lefts.x.back(), split.lefts.y.back()}) + design.side;
    // `out` counts pixels from the plot into the axis's margin.
    const auto point = [&](Axis axis, double at, double out) {
        const double along = (at - low) / (high - low) * size;
        return origin + (axis == Axis::X ? QPointF(along, out) : QPointF(-out, -along));
    };
    const auto square = [&](int x, int y) {
        return QRectF(QPointF(point(Axis::X, x, 0).x(), point(Axis::Y, y, 0).y()),
                      QPointF(point(Axis::X, x + design.side, 0).x(), point(Axis::Y, y + design.side, 0).y()))
            .normalized();
    };
    for (const int x : split.lefts.x)
        for (const int y : split.lefts.y)
            scene.box(square(x, y).adjusted(1, 1, -1, -1), theme.panel, {theme.softInk, theme.px(0.8)});
    for (const Axis axis : axes) {
        const QColor& hue = theme.hue[axis];
        for (const int left : split.lefts[axis]) {
            const bool free = left == split.free[axis];
            scene.box(QRectF(point(axis, left, theme.px(4)), point(axis, left + design.side, margin)),
                      faded(free ? theme.alarm : hue, 0.18), {theme.paper, 1});
            scene.text(point(axis, left + design.side / 2.0, margin - theme.px(10)),
                       QString::number(massOfInterval(design, axis, left)), theme.text(14, Align::Centre, true));
            if (!free)
                scene.line(point(axis, left + design.side / 2.0, 0), point(axis, left + design.side / 2.0, -size),
                           {hue, theme.px(2.5)});
        }
        std::map<int, int> stacked; // Masses too close to tell apart are drawn in one stack.
        for (const MassDesign::Mass& mass : design.masses[axis]) {
            int& below = stacked.empty() || mass.at - stacked.rbegin()->first > design.side / 10
                             ? stacked[mass.at]
                             : stacked.rbegin()->second;
            for (const int top = below + mass.amount; below < top; ++below)
                scene.disc(point(axis, mass.at, theme.px(10 + 7.5 * below)), theme.px(3), hue);
        }
    }
    const QRectF missed = square(split.free.x, split.free.y);
    scene.box(missed, theme.alarm);
    scene.badge({missed.center() - QPointF(0, missed.height() / 2 + theme.px(14)),
                 "missed",
                 {theme.px(14), theme.paper, Align::Centre, true}},
                theme.alarm);
    scene.text(origin + QPointF(-theme.px(3), margin / 2), QString("• 1/%1").arg(design.whole),
               theme.text(14, Align::Right));
}

void addSegmentsWitness(Scene& scene, const QRectF& area, const MassDesign& design, const Theme& theme) {
    const QRectF bars = partOf(area, {0, 1}, {0.09, 0.3});
    scene.text({area.left(), area.top() + theme.px(9)},
               QString("The lines of either axis, with their values × %1").arg(design.whole), theme.text(14));
    const int heaviest = std::ranges::max(design.masses.x, {}, &MassDesign::Mass::amount).amount;
    const double pitch = bars.width() / static_cast<double>(design.masses.x.size());
    for (double left = bars.left(); const MassDesign::Mass& mass : design.masses.x) {
        scene.box({left + 0.15 * pitch, bars.bottom(), 0.7 * pitch, -bars.height() * mass.amount / heaviest},
                  theme.hue.x);
        if (pitch > theme.px(8))
            scene.text({left + pitch / 2, bars.bottom() + theme.px(10)}, QString::number(mass.amount),
                       theme.text(13, Align::Centre));
        left += pitch;
    }
    std::vector<QStringList> rows{{"lines needed"}};
    for (int a = 0; a <= heaviest; ++a) {
        rows.front() << QString("b = %1").arg(a);
        rows.push_back({QString("a = %1").arg(a)});
        for (int b = 0; b <= heaviest; ++b)
            rows.back() << QString::number(design.linesIn(a * design.whole + b));
    }
    addTable(scene, partOf(area, {0, 1}, {0.44, 1}), rows, theme.text(16));
}

void addWorstBlock(Scene& scene, const QRectF& area, const WorstFamily& worst, const Theme& theme) {
    const FamilySolution solution = solveFamily(worst.family);
    const auto levels = static_cast<double>(worst.family.size());
    const QRectF board = partOf(area, {0, 0.8}, {0.12, 1});
    const double unit = board.width() / (levels + 1);
    const double pitch = board.height() / (levels + 1);
    scene.text({area.left(), area.top() + theme.px(9)}, "The worst family, and each level's least value",
               theme.text(14));
    for (std::size_t level = 0; level < worst.family.size(); ++level) {
        const double top = board.top() + static_cast<double>(level) * pitch;
        for (const Rational& left : worst.family[level])
            scene.box({board.left() + left.toDouble() * unit, top, unit, 0.6 * pitch}, faded(theme.hue.x, 0.25),
                      {theme.hue.x, theme.px(1)});
        scene.text({area.right(), top + 0.3 * pitch}, guessedFraction(solution.alpha[level], 3),
                   theme.text(15, Align::Right));
    }
    scene.text({area.right(), board.bottom() - 0.7 * pitch}, "in all " + fractionText(worst.gamma),
               theme.text(15, Align::Right, true));
}

void addLineCharges(Scene& scene, const QRectF& area, const GridDistribution& distribution, const Theme& theme) {
    Plot plot(scene, theme, area, {0, 1}, {1, 2.05});
    plot.axes("a line's value v", "its expected charge per unit of value");
    plot.function([&](double value) { return distribution.meanLineCost(value); }, {0.002, 1},
                  {theme.hue.x, theme.px(2.5)});
    plot.level(Axis::Y, distribution.ratio, ratioBoundText(distribution.ratio, Claim::AtMost), theme.alarm);
}

} // namespace stablab

#include "solver/rounding/outcomes.h"

#include "solver/rounding/net.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

std::vector<double> cutsOf(const Method& method, const Relaxation& relaxation, Axis axis) {
    if (!uses(method.freedom(relaxation.incidence.kind), axis))
        return {};
    if (method.sortsShapes())
        return relaxation.lp.sums[axis];
    return relaxation.lp.values[axis];
}

} // namespace

Cells::Cells(std::vector<double> cuts) : bounds_{0} {
    constexpr double narrowest = 20 * tie;
    std::erase_if(cuts, [](double cut) { return cut <= narrowest || cut >= 1 - narrowest; });
    std::sort(cuts.begin(), cuts.end());
    for (const double cut : cuts)
        if (cut - bounds_.back() > narrowest)
            bounds_.push_back(cut);
    bounds_.push_back(1);
}

double Cells::inside(int cell) const {
    const double middle = (low(cell) + high(cell)) / 2;
    double scale = 100;
    while (2 / scale > high(cell) - low(cell))
        scale *= 10;
    return std::round(middle * scale) / scale;
}

int Cells::cellOf(double tau) const {
    return static_cast<int>(std::lower_bound(bounds_.begin() + 1, bounds_.end() - 1, tau - tie) - bounds_.begin()) - 1;
}

Cells Cells::coarsened(int most) const {
    if (count() <= most)
        return *this;
    std::vector<double> cuts;
    for (int i = 1; i < most; ++i)
        cuts.push_back(high(cellOf(static_cast<double>(i) / most)));
    return Cells(std::move(cuts));
}

Cells cellsOf(const Method& method, const Relaxation& relaxation, Axis axis) {
    return Cells(cutsOf(method, relaxation, axis));
}

Cells linkedCellsOf(const Method& method, const Relaxation& relaxation, Axis axis) {
    std::vector<double> cuts = cutsOf(method, relaxation, axis);
    for (const double cut : cutsOf(method, relaxation, other(axis)))
        if (const std::optional<double> here = cut > 0 && cut < 1 ? method.partner(cut) : std::nullopt)
            cuts.push_back(*here);
    return Cells(std::move(cuts));
}

double clampThreshold(double tau) {
    return std::clamp(tau, 0.001, 0.999);
}

Thresholds linkedThresholds(const Method& method, Axis axis, double tau) {
    // Rounding off the last bits turns 1 − 0.7 into 0.3, far within the tie tolerance.
    const double partner = std::round(method.partner(tau).value() * 1e14) / 1e14;
    return Thresholds::oriented(axis, tau, partner > 0 && partner < 1 ? partner : clampThreshold(partner));
}

bool obeysLink(const Method& method, Thresholds tau) {
    const auto follows = [&](Axis axis) {
        return std::abs(linkedThresholds(method, axis, tau[axis])[other(axis)] - tau[other(axis)]) < tie;
    };
    return method.partner(0.5) && (follows(Axis::X) || follows(Axis::Y));
}

OutcomeSpread spreadOutcomes(const Method& method, const Relaxation& relaxation, std::vector<Thresholds> wanted,
                             int most) {
    const PerAxis<Cells> cells{cellsOf(method, relaxation, Axis::X), cellsOf(method, relaxation, Axis::Y)};
    OutcomeSpread spread{std::move(wanted)};
    const std::vector<Thresholds> first = spread.thresholds;
    const auto add = [&](Thresholds tau) {
        if (std::ranges::none_of(spread.thresholds,
                                 [&](Thresholds known) { return known.x == tau.x && known.y == tau.y; }))
            spread.thresholds.push_back(tau);
    };
    // A whole row or column of cells shares one threshold, so that the other threshold can change on its own.
    const auto inside = [&](const Cells& along, Axis axis, int cell) {
        const auto known =
            std::find_if(first.rbegin(), first.rend(), [&](Thresholds tau) { return along.cellOf(tau[axis]) == cell; });
        return known != first.rend() ? (*known)[axis] : along.inside(cell);
    };
    const auto atMost = [&](const Cells& all, int count) {
        spread.complete = spread.complete && all.count() <= count;
        return all.coarsened(std::max(1, count));
    };
    if (method.partner(0.5)) {
        const Cells linked = atMost(linkedCellsOf(method, relaxation, Axis::X), most / 2);
        for (int cell = 0; cell < linked.count(); ++cell)
            add(linkedThresholds(method, Axis::X, inside(linked, Axis::X, cell)));
    }
    const Cells columns = atMost(cells.x, std::max(most / cells.y.count(), static_cast<int>(std::sqrt(most))));
    const Cells rows = atMost(cells.y, most / columns.count());
    for (int x = 0; x < columns.count(); ++x)
        for (int y = 0; y < rows.count(); ++y)
            add({inside(columns, Axis::X, x), inside(rows, Axis::Y, y)});
    return spread;
}

double costAt(const Method& method, const Relaxation& relaxation, Thresholds tau) {
    const Plan plan = method.plan(relaxation, tau);
    double cost = 0;
    for (const Axis axis : axes)
        cost += relaxation.incidence.weightOf(axis, plan[axis].taken) +
                cheapestNet(relaxation.incidence, axis, plan[axis].netShapes).cost;
    return cost;
}

} // namespace stablab

#include "solver/lp/solution.h"

#include "solver/least_in_range.h"
#include "solver/lp/fractions.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stablab {
namespace {

constexpr double valueNoise = 1e-10;
/// Far below the 1e-9 by which a value may fall short of a threshold, so noise never leaves a shape unstabbed.
constexpr double coverNoise = 1e-11;

void sumUp(const Incidence& incidence, LpSolution& lp) {
    for (const Axis axis : axes) {
        lp.sums[axis] = sumsOverShapes(incidence.spans, axis, lp.values[axis]);
        lp.weight[axis] = std::inner_product(lp.values[axis].begin(), lp.values[axis].end(), incidence.weights[axis].begin(), 0.0);
    }
    lp.lowerBound = std::accumulate(lp.prices.begin(), lp.prices.end(), 0.0);
}

/// Makes up each shape's shortfall on its cheapest line, or scales all values up, whichever costs less.
void raiseValues(const Incidence& incidence, LpSolution& lp) {
    const PerAxis<LeastInRange> cheapest{LeastInRange(incidence.weights.x), LeastInRange(incidence.weights.y)};
    PerAxis<PerLine<double>> extra{PerLine<double>(lp.values.x.size()), PerLine<double>(lp.values.y.size())};
    double leastCover = 1;
    double extraWeight = 0;
    for (const ShapeId shape : incidence.spans.ids()) {
        const double cover = lp.sums.x[shape] + lp.sums.y[shape];
        if (cover >= 1 - coverNoise || !incidence.stabbable(shape))
            continue;
        leastCover = std::min(leastCover, cover);
        const PerAxis<std::pair<double, LineId>> offers{cheapest.x.least(incidence.spans[shape].x),
                                                        cheapest.y.least(incidence.spans[shape].y)};
        const Axis axis = offers.y.first < offers.x.first ? Axis::Y : Axis::X;
        double& added = extra[axis][offers[axis].second];
        extraWeight += offers[axis].first * std::max(0.0, 1 - cover - added);
        added = std::max(added, 1 - cover);
    }
    const bool scale = leastCover > 0.01 && lp.value() / leastCover < lp.value() + extraWeight;
    for (const Axis axis : axes)
        for (const LineId line : lp.values[axis].ids()) {
            double& value = lp.values[axis][line];
            value = std::min(1.0, scale ? value / leastCover : value + extra[axis][line]);
        }
}

/// Scales each price down by the worst overload among its shape's lines.
void lowerPrices(const Incidence& incidence, PerShape<double>& prices) {
    PerShape<double> factors(prices.size(), 1.0);
    for (const Axis axis : axes) {
        PerLine<double> room = sumsOverLines(incidence, axis, prices);
        for (const LineId line : room.ids()) {
            const double weight = incidence.weights[axis][line];
            room[line] = weight == 0 ? 0 : weight / std::max(weight, room[line]);
        }
        const LeastInRange tightest(room);
        for (const ShapeId shape : prices.ids())
            if (prices[shape] > 0)
                factors[shape] = std::min(factors[shape], tightest.least(incidence.spans[shape][axis]).first);
    }
    for (const ShapeId shape : prices.ids())
        prices[shape] *= factors[shape];
}

} // namespace

bool LpSolution::integral() const {
    const auto whole = [](double share) { return share < 1e-9 || share > 1 - 1e-9; };
    return std::all_of(values.x.begin(), values.x.end(), whole) && std::all_of(values.y.begin(), values.y.end(), whole);
}

LpSolution certify(const Incidence& incidence, PerAxis<PerLine<double>> values, PerShape<double> prices) {
    for (const Axis axis : axes)
        for (double& value : values[axis])
            value = value > valueNoise ? std::min(value, 1.0) : 0; // Also clears NaN.
    for (const ShapeId shape : prices.ids())
        prices[shape] = prices[shape] > 1e-14 && std::isfinite(prices[shape]) && incidence.stabbable(shape) ? prices[shape] : 0;

    LpSolution lp;
    lp.values = std::move(values);
    lp.prices = std::move(prices);
    lp.exact = proveExact(incidence, lp.values, lp.prices);
    sumUp(incidence, lp);
    if (lp.exact) {
        lp.lowerBound = lp.exact->value.toDouble();
    } else {
        raiseValues(incidence, lp);
        lowerPrices(incidence, lp.prices);
        sumUp(incidence, lp);
    }
    lp.optimal = lp.exact || lp.value() - lp.lowerBound <= 2e-7 * lp.value();
    return lp;
}

} // namespace stablab

#include "solver/lp/repair.h"

#include "solver/least_in_range.h"

#include <algorithm>
#include <numeric>

namespace stablab {
namespace {

/// The shortfall that a constraint may keep. It is far below `tie`, the 1e-9 by which a value may fall short of a
/// threshold, so it never leaves a shape unstabbed after rounding.
constexpr double coverNoise = 1e-10;

} // namespace

double weightOf(const Incidence& incidence, Axis axis, const PerLine<double>& values) {
    return std::inner_product(values.begin(), values.end(), incidence.weights[axis].begin(), 0.0);
}

Repair::Repair(const Incidence& incidence) : incidence_(incidence) {
    const PerAxis<LeastInRange> weights{LeastInRange(incidence.weights.x), LeastInRange(incidence.weights.y)};
    for (const ShapeId shape : incidence.spans.ids()) {
        const Spans& spans = incidence.spans[shape];
        const auto offer = [&](Axis axis) {
            const std::pair<double, LineId> cheapest =
                incidence.continuous ? std::pair(1.0, spans[axis].stop - 1) : weights[axis].least(spans[axis]);
            return std::tuple(cheapest.first, -spans[axis].size(), LineRef{axis, cheapest.second});
        };
        if (const LineRef line = std::get<LineRef>(std::min(offer(Axis::X), offer(Axis::Y)));
            incidence.stabbable(shape))
            spots_.push_back({shape, line, spans[line.axis]});
    }
    std::stable_sort(spots_.begin(), spots_.end(), [](const Spot& a, const Spot& b) { return a.line < b.line; });
}

double Repair::patch(const PerShape<double>& cover, double scale, PerAxis<PerLine<double>>* values) const {
    // The patches so far, in order, each with the total added before it.
    std::vector<std::pair<LineRef, double>> patches;
    double total = 0;
    double weight = 0;
    for (const Spot& spot : spots_) {
        double lack = 1 - scale * cover[spot.shape];
        if (lack <= coverNoise)
            continue;
        const auto first =
            std::lower_bound(patches.begin(), patches.end(), std::pair(LineRef{spot.line.axis, spot.span.first}, -1.0));
        lack -= first == patches.end() ? 0 : total - first->second;
        if (lack <= coverNoise / 2)
            continue;
        patches.emplace_back(spot.line, total);
        total += lack;
        weight += lack * incidence_.weights[spot.line.axis][spot.line.id];
        if (values != nullptr)
            (*values)[spot.line.axis][spot.line.id] += lack;
    }
    return weight;
}

double Repair::raiseValues(PerAxis<PerLine<double>>& values) const {
    const auto total = [&] {
        return weightOf(incidence_, Axis::X, values.x) + weightOf(incidence_, Axis::Y, values.y);
    };
    const PerShape<double> cover = coverOf(incidence_, values);
    double least = 1;
    for (const Spot& spot : spots_)
        least = std::min(least, cover[spot.shape]);
    if (least >= 1 - coverNoise)
        return total();
    // Scaling all values up fixes many small violations cheaply, and patching single lines fixes a few large ones.
    const double weight = total();
    std::pair best(weight + patch(cover, 1, nullptr), 1.0);
    for (const double share : {0.15, 0.4, 1.0}) {
        const double scale = 1 + share * (1 / std::max(least, 0.8) - 1);
        best = std::min(best, {scale * weight + patch(cover, scale, nullptr), scale});
    }
    for (const Axis axis : axes)
        for (double& value : values[axis])
            value *= best.second;
    patch(cover, best.second, &values);
    for (const Axis axis : axes)
        for (double& value : values[axis])
            value = std::min(value, 1.0);
    return total();
}

/// Divides each dual variable by the largest factor by which the dual constraint of one of its shape's lines is
/// violated.
double Repair::lowerPrices(PerShape<double>& prices) const {
    PerShape<double> factors(prices.size(), 1.0);
    for (const Axis axis : axes) {
        PerLine<double> room = sumsOverLines(incidence_, axis, prices);
        for (const LineId line : room.ids()) {
            const double weight = incidence_.weights[axis][line];
            room[line] = weight == 0 ? 0 : weight / std::max(weight, room[line]);
        }
        const LeastInRange tightest(room);
        for (const ShapeId shape : prices.ids())
            if (prices[shape] > 0)
                factors[shape] = std::min(factors[shape], tightest.least(incidence_.spans[shape][axis]).first);
    }
    for (const ShapeId shape : prices.ids())
        prices[shape] *= factors[shape];
    return std::accumulate(prices.begin(), prices.end(), 0.0);
}

} // namespace stablab

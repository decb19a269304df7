// A new square never lowers the LP value, so it can raise the gap only where it raises the optimum. A solution stabs
// the square with a vertical or a horizontal line, so the optimum rises only if it rises in both cases. Each case
// depends on just one coordinate of the square. An LP is solved only for the few pairs of coordinates that pass both
// tests.

#include "solver/search/gap_map.h"

#include "solver/exact/enumeration.h"
#include "solver/lp/solve.h"

#include <algorithm>

namespace stablab {
namespace {

constexpr std::int64_t mostNodesForGapMap = 300'000;

/// A range of positions for the new square's low side on one axis, over which the square meets the same `obstaclesOn`.
struct Stretch {
    Interval positions;
    Rational sample;
    /// The optimum if a line of this axis must stab the square. Empty if the instance has listed lines and none of them
    /// does.
    std::optional<Rational> optimum;
};

/// The listed lines of one axis if the instance has a list, and otherwise the shapes' projections. These determine
/// which other shapes a line through the new square can stab.
std::vector<Interval> obstaclesOn(const Instance& instance, Axis axis) {
    std::vector<Interval> obstacles;
    if (instance.lines)
        for (const Line& line : (*instance.lines)[axis])
            obstacles.push_back({line.at, line.at});
    else
        for (const Shape& shape : instance.shapes)
            obstacles.push_back(shape[axis]);
    return obstacles;
}

/// In the first and the last stretch the square meets nothing. These two represent unbounded ranges, and are cut off
/// after one unit.
std::vector<Stretch> stretchesOn(const Instance& instance, Axis axis) {
    const std::vector<Interval> obstacles = obstaclesOn(instance, axis);
    std::vector<Rational> cuts;
    for (const Interval& obstacle : obstacles)
        cuts.insert(cuts.end(), {obstacle.low - 1, obstacle.high});
    for (const Shape& shape : instance.shapes)
        cuts.insert(cuts.end(), {shape[axis].low - 1, shape[axis].high});
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    cuts.insert(cuts.begin(), cuts.front() - 1);
    cuts.push_back(cuts.back() + 1);

    std::vector<Stretch> stretches;
    std::vector<bool> metBefore;
    const auto add = [&](const Interval& positions) {
        const Rational sample = (positions.low + positions.high) / 2;
        const Rational far = sample + 1;
        std::vector<bool> met;
        met.reserve(obstacles.size());
        for (const Interval& obstacle : obstacles)
            met.push_back(obstacle.low <= far && sample <= obstacle.high);
        if (!stretches.empty() && met == metBefore)
            stretches.back().positions.high = positions.high;
        else
            stretches.push_back({positions, sample});
        metBefore = std::move(met);
    };
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
        add({cuts[i], cuts[i]});
        add({cuts[i], cuts[i + 1]});
    }
    return stretches;
}

Incidence withSquareAt(Instance instance, const PerAxis<Rational>& corner) {
    instance.shapes.push_back(unitSquareAt(corner.x, corner.y));
    return buildIncidence(instance);
}

std::optional<Rational> provenOptimum(const Incidence& incidence, const LpSolution& lp, const Stop& stop) {
    const Optimum optimum = enumerateOptimum({incidence, lp}, mostNodesForGapMap, 0, stop);
    Rational cost;
    for (const Axis axis : axes)
        for (const LineId line : optimum.lines[axis])
            cost = cost + incidence.lines[axis][line].weight;
    return optimum.proven ? std::optional(cost) : std::nullopt;
}

/// Finds each stretch's optimum, with the square placed clear of everything on the other axis. Returns false if an
/// optimum could not be proven or `stop` is due.
bool findOptima(const Instance& instance, PerAxis<std::vector<Stretch>>& stretches, const Stop& stop) {
    for (const Axis axis : axes) {
        for (Stretch& stretch : stretches[axis]) {
            const Incidence incidence = withSquareAt(
                instance, PerAxis<Rational>::oriented(axis, stretch.sample, stretches[other(axis)].front().sample));
            if (!incidence.unstabbable.empty())
                continue;
            stretch.optimum = provenOptimum(incidence, solveLp(incidence), stop);
            if (!stretch.optimum || stop.due())
                return false;
        }
    }
    return true;
}

} // namespace

std::optional<GapMap> mapGaps(const Instance& instance, const Stop& stop) {
    if (instance.shapes.empty())
        return GapMap();
    const Incidence incidence = buildIncidence(instance);
    if (instance.shapes.count() > mostShapesForGapMap || !incidence.unstabbable.empty() ||
        incidence.lines.x.count() + incidence.lines.y.count() > 2 * mostShapesForGapMap)
        return std::nullopt;
    const LpSolution lp = solveLp(incidence);
    const std::optional<Rational> optimum = provenOptimum(incidence, lp, stop);
    PerAxis<std::vector<Stretch>> stretches{stretchesOn(instance, Axis::X), stretchesOn(instance, Axis::Y)};
    if (!lp.exact || !optimum || !findOptima(instance, stretches, stop))
        return std::nullopt;
    for (const Axis axis : axes)
        std::erase_if(stretches[axis], [&](const Stretch& stretch) { return stretch.optimum == optimum; });

    const auto gapOf = [](const Rational& cost, const Rational& value) { return value > 0 ? cost / value : 1; };
    GapMap map{gapOf(*optimum, lp.exact->value)};
    for (const Stretch& x : stretches.x) {
        for (const Stretch& y : stretches.y) {
            if (!x.optimum && !y.optimum)
                continue;
            const LpSolution raised = solveLp(withSquareAt(instance, {x.sample, y.sample}));
            if (!raised.exact || stop.due())
                return std::nullopt;
            const Rational cost = !x.optimum || (y.optimum && *y.optimum < *x.optimum) ? *y.optimum : *x.optimum;
            if (const Rational gap = gapOf(cost, raised.exact->value); gap > map.gap)
                map.places.push_back({{x.positions, y.positions}, gap});
        }
    }
    std::ranges::stable_sort(map.places, {}, &GapMap::Place::gap);
    return map;
}

} // namespace stablab

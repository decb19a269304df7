#include "solver/rounding/draws.h"

#include "solver/rounding/outcomes.h"

#include <algorithm>

namespace stablab {
namespace {

template <class Chance>
std::size_t indexDrawn(const std::vector<Chance>& chances, double u) {
    std::size_t index = 0;
    for (; index + 1 < chances.size() && u >= chances[index].probability; ++index)
        u -= chances[index].probability;
    return index;
}

} // namespace

std::vector<WeightedThresholds> outcomeDistribution(const Method& method, const Relaxation& relaxation) {
    const PerAxis<Cells> cells{cellsOf(method, relaxation, Axis::X), cellsOf(method, relaxation, Axis::Y)};
    const auto at = [&](double u) { return method.randomThresholds(relaxation.incidence.kind, u); };
    const auto outcome = [&](double u) {
        const Thresholds tau = at(u);
        return PerAxis<int>{cells.x.cellOf(tau.x), cells.y.cellOf(tau.y)};
    };
    // Both thresholds are monotone on each half of (0, 1), so bisection finds where the outcome next changes.
    constexpr double precision = 1e-12;
    std::vector<WeightedThresholds> pieces;
    for (const double end : {0.5, 1.0}) {
        for (double start = end - 0.5; start < end - precision;) {
            const PerAxis<int> here = outcome(start + precision);
            double same = start + precision;
            double changed = end;
            while (changed - same > precision)
                (outcome((same + changed) / 2) == here ? same : changed) = (same + changed) / 2;
            if (changed - start > 10 * tie)
                pieces.push_back({at((start + changed) / 2), changed - start});
            start = changed;
        }
    }
    return pieces;
}

Thresholds drawFrom(const std::vector<WeightedThresholds>& distribution, double u) {
    return distribution[indexDrawn(distribution, u)].tau;
}

double CostDistribution::expectation() const {
    double mean = 0;
    for (const CostChance& chance : chances)
        mean += chance.cost * chance.probability;
    return mean;
}

std::size_t CostDistribution::draw(double u) const {
    return indexDrawn(chances, u);
}

CostDistribution costDistribution(const Method& method, const Relaxation& relaxation,
                                  std::vector<WeightedThresholds> thresholds, const Stop& stop) {
    CostDistribution distribution;
    const std::size_t allowance = 200 + 20'000'000 / (relaxation.incidence.spans.size() + 1);
    if (thresholds.size() > allowance) {
        const double share = 1 / static_cast<double>(allowance);
        std::vector<WeightedThresholds> sample;
        for (std::size_t i = 0; i < allowance; ++i)
            sample.push_back({drawFrom(thresholds, (static_cast<double>(i) + 0.5) * share), share});
        thresholds = std::move(sample);
        distribution.exact = false;
    }
    std::vector<CostChance> chances;
    for (std::size_t i = 0; i < thresholds.size() && !stop.due(); ++i)
        chances.push_back({costAt(method, relaxation, thresholds[i].tau), thresholds[i].probability});
    std::sort(chances.begin(), chances.end(), [](const CostChance& a, const CostChance& b) { return a.cost < b.cost; });
    for (const CostChance& chance : chances) {
        if (distribution.chances.empty() || chance.cost > distribution.chances.back().cost * (1 + 1e-12))
            distribution.chances.push_back({chance.cost, 0});
        distribution.chances.back().probability += chance.probability;
    }
    return distribution;
}

} // namespace stablab

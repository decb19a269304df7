#include "solver/theory/distribution.h"

#include "solver/lp/simplex.h"
#include "solver/theory/thresholds.h"

#include <algorithm>
#include <set>

namespace stablab {
namespace {

using GridPair = std::pair<int, int>;

/// The pricing step of the column generation. The negated dual variables are weights on the line values z. For each
/// first threshold, returns the pair with the least weighted cost, if that cost is below `ratio`.
std::vector<GridPair> improvingPairs(int grid, std::span<const double> duals, double ratio) {
    std::vector<double> below(grid + 2); // The weight on z < i/grid.
    std::vector<double> above(grid + 2); // The sum of weight/z over z ≥ i/grid.
    for (int i = 0; i <= grid; ++i)
        below[i + 1] = below[i] - duals[i];
    for (int i = grid; i > 0; --i)
        above[i] = above[i + 1] - duals[i] * grid / i;
    std::vector<GridPair> pairs;
    for (int a = 1; a < grid; ++a) {
        std::pair best(ratio - 1e-9, 0);
        for (int b = a; b < grid; ++b)
            best = std::min(
                best, {(above[a] + above[b] + below[a] * grid / (grid - b) + below[b] * grid / (grid - a)) / 2, b});
        if (best.second > 0)
            pairs.emplace_back(a, best.second);
    }
    return pairs;
}

} // namespace

double GridDistribution::meanLineCost(double z) const {
    double mean = 0;
    for (const WeightedThresholds& pair : pairs)
        mean += pair.probability * lineCost(z, pair.tau);
    return mean;
}

std::vector<WeightedThresholds> GridDistribution::withCoin() const {
    std::vector<WeightedThresholds> ordered;
    for (const WeightedThresholds& pair : pairs)
        for (const Axis axis : axes)
            ordered.push_back({Thresholds::oriented(axis, pair.tau.x, pair.tau.y), pair.probability / 2});
    return ordered;
}

// Minimise the ratio, subject to: at each z the expected cost is at most the ratio, and the probabilities sum to 1.
// There are grid²/2 dense columns, so the LP is solved by column generation.
std::optional<GridDistribution> bestDistribution(int grid, const Stop& stop) {
    const auto point = [&](int i) { return static_cast<double>(i) / grid; };
    Simplex simplex(stop);
    SparseVectors ratioColumn;
    ratioColumn.close(0, unbounded, 1);
    simplex.addColumns(ratioColumn);
    SparseVectors rows;
    for (int z = 0; z <= grid; ++z) {
        rows.put(0, -1);
        rows.close(-unbounded, 0);
    }
    rows.close(1, 1);
    simplex.addRows(rows);

    std::vector<GridPair> pairs;
    std::set<GridPair> known;
    for (std::vector<GridPair> fresh{{grid / 2, grid / 2}}; !fresh.empty();) {
        SparseVectors columns;
        for (const GridPair& pair : fresh) {
            for (int z = 0; z <= grid; ++z)
                columns.put(z, lineCost(point(z), {point(pair.first), point(pair.second)}));
            columns.put(grid + 1);
            columns.close(0, unbounded);
            pairs.push_back(pair);
            known.insert(pair);
        }
        simplex.addColumns(columns);
        if (!simplex.solvePrimal())
            return std::nullopt;
        fresh = improvingPairs(grid, simplex.duals(), simplex.objective());
        std::erase_if(fresh, [&](const GridPair& pair) { return known.contains(pair); });
    }

    GridDistribution distribution{grid};
    double total = 0;
    for (std::size_t i = 0; i < pairs.size(); ++i)
        if (const double probability = simplex.values()[i + 1]; probability > 1e-11) {
            distribution.pairs.push_back({{point(pairs[i].first), point(pairs[i].second)}, probability});
            total += probability;
        }
    for (WeightedThresholds& pair : distribution.pairs)
        pair.probability /= total;
    std::sort(distribution.pairs.begin(), distribution.pairs.end(),
              [](const WeightedThresholds& a, const WeightedThresholds& b) {
                  return std::pair(a.tau.x, a.tau.y) < std::pair(b.tau.x, b.tau.y);
              });
    for (int z = 0; z <= grid; ++z)
        distribution.ratio = std::max(distribution.ratio, distribution.meanLineCost(point(z)));
    return distribution;
}

const std::vector<WeightedThresholds>& betterDraws() {
    static const std::vector<WeightedThresholds> draws = bestDistribution(betterDrawsGrid)->withCoin();
    return draws;
}

} // namespace stablab

#pragma once

#include "solver/control.h"
#include "solver/rounding/draws.h"

namespace stablab {

inline constexpr int largestDistributionGrid = 500;

/// The best distribution of threshold pairs on a grid, for the method `segments`.
struct GridDistribution {
    int grid = 0;
    /// The largest expected cost of a line, over its LP value. Between grid points that cost only falls, so this is a
    /// true bound for every value. It is recomputed from the pairs, not taken from the solver.
    double ratio = 0;
    /// With τx ≤ τy. A coin decides whether a pair is swapped.
    std::vector<WeightedThresholds> pairs;

    double meanLineCost(double z) const;
    /// Each pair in both orders, at half its probability.
    std::vector<WeightedThresholds> withCoin() const;
};

/// Thresholds are i/grid for 0 < i < grid, with 2 ≤ grid ≤ largestDistributionGrid. Nothing if stopped.
std::optional<GridDistribution> bestDistribution(int grid, const Stop& stop = {});

/// The grid of `betterDraws`.
inline constexpr int betterDrawsGrid = 100;
/// The best distribution on that grid, with its coin. It is computed once. Throws SolverError.
const std::vector<WeightedThresholds>& betterDraws();

} // namespace stablab

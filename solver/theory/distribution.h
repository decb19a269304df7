#pragma once

#include "solver/control.h"
#include "solver/rounding/draws.h"

namespace stablab {

inline constexpr int largestDistributionGrid = 500;

/// The best distribution of threshold pairs on a grid, for the method `segments`.
struct GridDistribution {
    int grid = 0;
    /// The maximum over z of `meanLineCost(z)`. That cost never rises between one grid point and the next, so the
    /// maximum over the grid is a valid bound for every z. The ratio is recomputed from the pairs, not taken from the
    /// solver.
    double ratio = 0;
    /// Each pair has τx ≤ τy. When a pair is drawn, a fair coin decides whether its thresholds are swapped.
    std::vector<WeightedThresholds> pairs;

    double meanLineCost(double z) const;
    /// Each pair in both orders, at half its probability.
    std::vector<WeightedThresholds> withCoin() const;
};

/// Thresholds are i/grid for 0 < i < grid, with 2 ≤ grid ≤ largestDistributionGrid. Nothing if stopped.
std::optional<GridDistribution> bestDistribution(int grid, const Stop& stop = {});

/// The grid of `betterDraws`.
inline constexpr int betterDrawsGrid = 100;
/// The best distribution on the grid `betterDrawsGrid`, with each pair in both orders. The result is cached after the
/// first call. Throws SolverError.
const std::vector<WeightedThresholds>& betterDraws();

} // namespace stablab

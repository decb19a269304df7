#pragma once

#include "geometry/instance.h"
#include "solver/control.h"
#include "solver/lp/choice.h"

#include <cstdint>
#include <functional>

namespace stablab {

inline constexpr int mostSearchShapes = 128;

struct SearchResult {
    Instance instance;
    /// Exact, where rational arithmetic proved it.
    std::optional<Rational> exactLp;
    double lp = 0;
    /// For the goal "gap": the proven optimum.
    double optimum = 0;
    /// For the goal "fractional": how many distinct values lie strictly between 0 and 1, whether the goal was reached,
    /// how many shapes were moved or added, and how many of those were added.
    int fractionalValues = 0;
    bool reached = false;
    int changed = 0;
    int added = 0;

    double gap() const { return lp > 0 ? optimum / lp : 1; }
};

struct SearchOptions {
    std::uint64_t seed = 1;
    Stop stop;
    /// Go on until stopped. Otherwise the effort is fixed, and the result depends on the start and the seed alone.
    bool endless = false;
    /// Receives each better result, on the searching thread.
    std::function<void(const SearchResult&)> onBetter;
    /// Receives the share of the fixed effort that is done.
    std::function<void(double)> onProgress;
    /// The solution whose values `makeInteresting` judges.
    SolutionKind solution = SolutionKind::Corner;
};

// Both keep the instance's kind, its given lines and the order of its shapes. What they move lands on a tidy grid.
// The start needs from 1 to mostSearchShapes shapes.

/// So many shapes are enough for a fractional LP.
inline constexpr int shapesToBeFractional = 12;

/// Moves as few shapes as it can, and as little, until the LP has three distinct fractional values and the thresholds
/// matter. It may also add shapes until there are `mostShapes`.
SearchResult makeInteresting(const Instance& start, int mostShapes, const SearchOptions& options);

/// Raises optimum / LP. The number of shapes stays.
SearchResult makeHarder(const Instance& start, const SearchOptions& options);

} // namespace stablab

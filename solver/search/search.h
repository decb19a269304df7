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
    /// Whether to run until stopped; `makeInteresting` still ends once it has reached its goal. Otherwise the effort is
    /// fixed, and the result depends only on the start and the seed.
    bool endless = false;
    /// Receives each better result, on the searching thread.
    std::function<void(const SearchResult&)> onBetter;
    /// Receives the share of the fixed effort that is done.
    std::function<void(double)> onProgress;
    /// The solution whose values `makeInteresting` judges.
    SolutionKind solution = SolutionKind::Corner;
};

// `makeInteresting` and `makeHarder` both keep the instance's kind and its listed lines, and place the shapes that they
// move on a grid. `makeInteresting` also keeps the order of the shapes. The start must have from 1 to
// `mostSearchShapes` shapes.

/// This many shapes are enough for `makeInteresting` to find a fractional LP solution.
inline constexpr int shapesToBeFractional = 12;

/// Moves as few shapes as possible, and as little as possible, until the LP solution has three distinct fractional
/// values and the rounded cost depends on the thresholds. It may also add shapes, up to a total of `mostShapes`.
SearchResult makeInteresting(const Instance& start, int mostShapes, const SearchOptions& options);

/// Searches for an instance with the same number of shapes and a larger integrality gap, optimum / LP.
SearchResult makeHarder(const Instance& start, const SearchOptions& options);

} // namespace stablab

#pragma once

#include "solver/control.h"
#include "solver/rounding/outcomes.h"

namespace stablab {

/// The cost before pruning over the thresholds. Where the cells are too many, neighbours are merged and sampled.
struct CostMap {
    /// Over the two thresholds taken separately. An unused threshold has one cell.
    PerAxis<Cells> cells;
    struct Entry {
        double cost = 0;
        bool misses = false;
    };
    std::vector<Entry> entries;
    /// For a Complementary method, over τx with τy = 1 − τx.
    Cells linkedCells;
    std::vector<double> linkedCosts;
    bool sampled = false;
    /// The expected cost when the thresholds are drawn from the method's own distribution.
    double mean = 0;

    const Entry& at(int x, int y) const { return entries[y * cells.x.count() + x]; }
};

/// Roughly how many shapes `mapCosts` would visit in all, to tell whether it can run within one frame.
double effortOfMap(const Method& method, const Relaxation& relaxation);
/// Incomplete if stopped.
CostMap mapCosts(const Method& method, const Relaxation& relaxation, const Stop& stop = {});

} // namespace stablab

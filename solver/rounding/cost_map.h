#pragma once

#include "solver/control.h"
#include "solver/rounding/outcomes.h"

namespace stablab {

/// The cost before pruning as a function of the thresholds. If there are too many cells, neighbouring cells are merged,
/// and each merged cell is sampled at one point.
struct CostMap {
    /// The cells of each threshold when the two vary independently. A threshold that the method does not use has one
    /// cell.
    PerAxis<Cells> cells;
    struct Entry {
        double cost = 0;
        bool misses = false;
    };
    std::vector<Entry> entries;
    /// For a Complementary method, the cells of τx along the line τy = 1 − τx.
    Cells linkedCells;
    std::vector<double> linkedCosts;
    bool sampled = false;
    /// The expected cost when the thresholds are drawn from the method's own distribution.
    double mean = 0;

    const Entry& at(int x, int y) const { return entries[y * cells.x.count() + x]; }
};

/// Roughly how many shapes `mapCosts` would visit in total, so that the caller can tell whether it fits within one
/// frame of the display.
double effortOfMap(const Method& method, const Relaxation& relaxation);
/// Incomplete if stopped.
CostMap mapCosts(const Method& method, const Relaxation& relaxation, const Stop& stop = {});

} // namespace stablab

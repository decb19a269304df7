#pragma once

#include "solver/control.h"
#include "solver/rounding/method.h"

namespace stablab {

/// Thresholds that stand for a share of some distribution.
struct WeightedThresholds {
    Thresholds tau;
    double probability = 0;
};

/// The method's own distribution, in pieces within which the outcome does not change.
std::vector<WeightedThresholds> outcomeDistribution(const Method& method, const Relaxation& relaxation);

/// The entry that a draw u from (0, 1) falls on. The list must not be empty.
Thresholds drawFrom(const std::vector<WeightedThresholds>& distribution, double u);

struct CostChance {
    double cost = 0;
    double probability = 0;
};

/// The distribution of the cost before pruning, by rising cost.
struct CostDistribution {
    std::vector<CostChance> chances;
    /// False if the outcomes were too many, and evenly spaced quantiles stand for them.
    bool exact = true;

    double expectation() const;
    /// The index of the chance that a draw u from (0, 1) falls on.
    std::size_t draw(double u) const;
};

/// Incomplete if stopped.
CostDistribution costDistribution(const Method& method, const Relaxation& relaxation,
                                  std::vector<WeightedThresholds> thresholds, const Stop& stop = {});

} // namespace stablab

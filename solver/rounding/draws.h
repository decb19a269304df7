#pragma once

#include "solver/control.h"
#include "solver/rounding/method.h"

namespace stablab {

/// A pair of thresholds with its probability in a discrete distribution.
struct WeightedThresholds {
    Thresholds tau;
    double probability = 0;
};

/// The method's distribution of thresholds, made discrete: each entry stands for a range of draws that give the same
/// rounding.
std::vector<WeightedThresholds> outcomeDistribution(const Method& method, const Relaxation& relaxation);

/// The thresholds that a uniform draw u from (0, 1) selects. The distribution must not be empty.
Thresholds drawFrom(const std::vector<WeightedThresholds>& distribution, double u);

struct CostChance {
    double cost = 0;
    double probability = 0;
};

/// The distribution of the cost before pruning, by rising cost.
struct CostDistribution {
    std::vector<CostChance> chances;
    /// False if there were too many outcomes, and the distribution was estimated from evenly spaced quantiles of the
    /// draws.
    bool exact = true;

    double expectation() const;
    /// The index in `chances` that a uniform draw u from (0, 1) selects.
    std::size_t draw(double u) const;
};

/// Incomplete if stopped.
CostDistribution costDistribution(const Method& method, const Relaxation& relaxation,
                                  std::vector<WeightedThresholds> thresholds, const Stop& stop = {});

} // namespace stablab

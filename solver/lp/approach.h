#pragma once

#include "solver/control.h"
#include "solver/lp/first_order.h"

#include <optional>

namespace stablab {

/// Approaches the optimum of a large LP with the first-order method: on all the shapes, or, where most of them are much
/// longer than the shortest and so cannot bind, on a subset that follows the solution.
class Approach {
public:
    /// The incidence must outlive this.
    explicit Approach(const Incidence& incidence);

    /// One round. Rounds grow longer, so that looking at each result costs little.
    void advance(const Stop& stop);
    const Guess& guess() const { return guess_; }
    int iterations() const { return iterations_; }

private:
    void advanceOnSubset(const Stop& stop);

    const Incidence& incidence_;
    Guess guess_;
    int iterations_ = 0;
    std::optional<FirstOrder> whole_;
    /// Per shape of the subset, for how many more rounds it stays although it does not bind; 0 outside the subset.
    PerShape<char> lease_;
    int subsetRound_ = 0;
};

} // namespace stablab

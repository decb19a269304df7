#pragma once

#include "solver/control.h"
#include "solver/lp/first_order.h"

#include <optional>

namespace stablab {

/// Approaches the optimum of a large LP with the first-order method. The method normally runs on all the shapes. If
/// most shapes are so long that their constraints are unlikely to be tight, it runs on an active subset, which is
/// updated from the current solution in each round.
class Approach {
public:
    /// The incidence must outlive this.
    explicit Approach(const Incidence& incidence);

    /// Runs one round of iterations. Rounds grow longer, so that the caller's check after each round stays a small part
    /// of the time.
    void advance(const Stop& stop);
    const Guess& guess() const { return guess_; }
    int iterations() const { return iterations_; }

private:
    void advanceOnSubset(const Stop& stop);

    const Incidence& incidence_;
    Guess guess_;
    int iterations_ = 0;
    std::optional<FirstOrder> whole_;
    /// Per shape, the number of further rounds that it stays in the subset if its constraint remains slack. The number
    /// is 0 for a shape outside the subset.
    PerShape<char> lease_;
    int subsetRound_ = 0;
};

} // namespace stablab

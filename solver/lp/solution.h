#pragma once

#include "solver/lp/guess.h"

#include <cstdint>
#include <optional>

namespace stablab {

/// What rational arithmetic proved about a solution: that it is feasible with this objective value, and that it is
/// optimal unless `LpSolution::dearer` is set.
struct ExactLp {
    Rational value;
    /// Every line's value, and so every sum of values, is a multiple of 1 / valueDenominator.
    std::int64_t valueDenominator = 1;
    /// Every dual variable is a multiple of 1 / priceDenominator. It is 0 if only the primal values are known exactly.
    std::int64_t priceDenominator = 1;
};

/// A feasible solution of the stabbing LP with a feasible solution of its dual, optimal or not.
struct LpSolution {
    PerAxis<PerLine<double>> values;
    /// x(r) and y(r): per shape, the total value of the lines of each axis that stab it.
    PerAxis<PerShape<double>> sums;
    /// The dual variables. For every line, those of the shapes that it stabs add up to at most the line's weight.
    PerShape<double> prices;
    /// w(x) and w(y): each axis's part of the objective value.
    PerAxis<double> weight;
    /// The dual objective value, which is the sum of `prices`.
    double lowerBound = 0;
    bool optimal = false;
    std::optional<ExactLp> exact;
    /// Whether pins have raised the objective value above the optimum of the LP without pins. The solution is then not
    /// `optimal`, although the solver ran to its end, and `prices` belongs to the LP without pins.
    bool dearer = false;
    /// If `dearer` is set, the optimal value of the LP without pins, provided that it is known exactly.
    std::optional<Rational> exactLowerBound;

    /// Whether the solver ran to its end.
    bool isFinal() const { return optimal || dearer; }

    double value() const { return weight.x + weight.y; }
    /// Whether every line's value is 0 or 1, so that there is nothing to round.
    bool integral() const;
};

/// Turns any guess into a feasible primal and dual solution, so that both bounds are valid. Tiny entries are set to 0,
/// the values are raised until they are primal feasible, and the dual variables are lowered until they are dual
/// feasible. The result is `optimal` if the two objective values agree within a tolerance, and `exact` if fractions
/// near the guess pass the same checks in exact arithmetic.
LpSolution certify(const Incidence& incidence, Guess guess);

} // namespace stablab

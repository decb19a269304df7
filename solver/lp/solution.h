#pragma once

#include "solver/lp/guess.h"

#include <cstdint>
#include <optional>

namespace stablab {

/// What rational arithmetic proved about a solution: its weight, and unless it is dearer that it is optimal.
struct ExactLp {
    Rational value;
    /// Every line's value, and so every sum of values, is a multiple of 1 / valueDenominator.
    std::int64_t valueDenominator = 1;
    /// Likewise for the prices.
    std::int64_t priceDenominator = 1;
};

/// A feasible solution of the stabbing LP with a feasible solution of its dual, optimal or not.
struct LpSolution {
    PerAxis<PerLine<double>> values;
    /// x(r) and y(r): per shape, the total value of the lines of each axis that stab it.
    PerAxis<PerShape<double>> sums;
    /// The dual: no line's shapes are together priced above its weight.
    PerShape<double> prices;
    /// w(x) and w(y).
    PerAxis<double> weight;
    /// The sum of the prices.
    double lowerBound = 0;
    bool optimal = false;
    std::optional<ExactLp> exact;
    /// Whether pins make these values weigh more than the LP's own solution. They are then not `optimal`, although
    /// nothing stopped early, and the prices are those of the LP without pins.
    bool dearer = false;
    /// For a dearer solution, the LP's own value if it is known exactly.
    std::optional<Rational> exactLowerBound;

    /// Whether the solver ran to its end.
    bool isFinal() const { return optimal || dearer; }

    double value() const { return weight.x + weight.y; }
    /// Whether every line's value is 0 or 1, so that there is nothing to round.
    bool integral() const;
};

/// Makes a solution out of any guess at one. Noise is cleared, values are raised until every shape has 1, and prices
/// are lowered until no line is overloaded, so the bounds are true whatever the guess was. It is `optimal` if they
/// meet, and `exact` if fractions near the guess pass the same checks in integer arithmetic.
LpSolution certify(const Incidence& incidence, Guess guess);

} // namespace stablab

#pragma once

#include "solver/exact/optimum.h"
#include "solver/rounding/solved_lp.h"

#include <QString>

namespace stablab {

/// LP ≤ optimum ≤ rounded ≤ bound. Each comes from a computation of its own in floating point, so where two are equal
/// their noise could put them out of order. Here they are in order, and everything that shows them takes them from
/// here.
struct Score {
    /// `found` may be null.
    Score(const LpSolution& solution, const Rounding& rounding, const Optimum* found);

    /// The LP's value. Of a solution that is not optimal, only `lpAtLeast` belongs to the chain.
    double lp;
    double lpAtLeast;
    /// The weight of the solution that is rounded. It is `lp` unless pins have made it dearer.
    double weight;
    /// The cheapest known solution, proven or not.
    std::optional<double> optimum;
    /// Not part of the chain if the rounding misses a shape.
    double rounded;
    double bound;

    /// A cost over the LP's value.
    double overLp(double cost) const { return lp > 0 ? cost / lp : 1; }
};

/// A score as text, such that the chain also holds between the printed numbers.
struct ScoreWords {
    ScoreWords(const Score& score, const LpSolution& solution);

    /// "39/8" or "4.87"; of a solution that is not optimal, the lower bound.
    QString lp;
    /// Empty if there is none.
    QString optimum;
    QString rounded;
    QString bound;
};

} // namespace stablab

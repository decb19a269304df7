#include "app/teaching/score.h"

#include "app/files/phrases.h"

#include <algorithm>

namespace stablab {

Score::Score(const LpSolution& solution, const Rounding& rounding, const Optimum* found)
    : lp(solution.exact ? solution.exact->value.toDouble() : solution.value()), lpAtLeast(solution.lowerBound),
      rounded(rounding.cost) {
    double cheapest = std::numeric_limits<double>::infinity();
    if (rounding.missed.empty())
        cheapest = rounded = std::max(rounded, lpAtLeast);
    if (found != nullptr)
        optimum = cheapest = std::clamp(found->cost, lpAtLeast, cheapest);
    // Lines that stab every shape are feasible for the LP, and may beat its value within the solver's tolerance.
    if (solution.optimal)
        lp = std::min(lp, cheapest);
    weight = solution.dearer ? std::exchange(lp, std::min(lpAtLeast, cheapest)) : lp;
    bound = std::max(rounding.bound, rounded);
}

ScoreWords::ScoreWords(const Score& score, const LpSolution& solution)
    : lp(LpWords(solution).lowerBound()), optimum(score.optimum ? costText(*score.optimum) : QString()),
      rounded(costText(score.rounded)), bound(boundText(score.bound, Claim::AtMost)) {
    // Rounding for display must not print LP > cost, or cost > bound.
    if (const QString& next = score.optimum ? optimum : rounded;
        score.lp <= score.optimum.value_or(score.rounded) && printedValue(lp) > printedValue(next))
        lp = next;
    if (printedValue(bound) < printedValue(rounded))
        bound = rounded;
}

} // namespace stablab

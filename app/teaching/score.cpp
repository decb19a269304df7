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
    // Lines that stab everything are a solution of the LP too, and may be the better one by its tolerance.
    if (solution.optimal)
        lp = std::min(lp, cheapest);
    bound = std::max(rounding.bound, rounded);
}

ScoreWords::ScoreWords(const Score& score, const LpSolution& solution, int places)
    : lp(decimal(solution.optimal ? score.lp : score.lpAtLeast, places)), lpInFull(lp),
      optimum(score.optimum ? decimal(*score.optimum, places) : QString()), rounded(decimal(score.rounded, places)),
      bound(decimal(score.bound, places)) {
    // A fraction is not rounded as the others are, so 1/3 cannot stand before 0.33.
    const LpWords words(solution);
    const double next = (score.optimum ? optimum : rounded).toDouble();
    if (!words.total().contains('/') || score.lp > next)
        return;
    lp = words.total();
    lpInFull = decimal(score.lp).toDouble() <= next ? words.totalInFull() : lp;
}

} // namespace stablab

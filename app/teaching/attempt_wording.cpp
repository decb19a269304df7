#include "app/teaching/attempt_wording.h"

#include "app/files/phrases.h"
#include "app/teaching/score.h"

#include <algorithm>

namespace stablab {

Step attemptStep(const SolvedLp& solved, const Attempt& attempt) {
    const std::size_t open = attempt.open.size();
    const QString cost = decimal(attempt.cost);
    QString how =
        solved.incidence().continuous
            ? "Click for a vertical line, and Shift-click for a horizontal one. Click a line of yours to take it back."
            : "Click a given line to take it, and again to take it back.";
    if (attempt.notAllowed > 0)
        how += QString(" Lines of yours that are not given lines do not count: %1.").arg(attempt.notAllowed);
    if (const QString note = noSolutionNote(solved.incidence()); !note.isEmpty())
        return {.title = "Try it yourself: there is no solution",
                .caption = note + " You can still stab the others. " + how};
    if (open == 0)
        return {.title = "Try it yourself: all stabbed, at cost " + cost,
                .caption = "Every shape is stabbed. Can you do it for less? Press Compare when you are ready."};
    return {.title = "Try it yourself: " + counted(static_cast<qsizetype>(open), "shape") + " open, cost " + cost,
            .caption = "Stab every shape as cheaply as you can. " + how};
}

Step comparisonStep(const SolvedLp& solved, const Attempt& attempt, const Rounding& rounding, const Optimum* optimum) {
    const std::size_t open = attempt.open.size();
    const double cost = attempt.cost;
    const bool proven = optimum != nullptr && optimum->proven;
    const auto cheaper = [](double a, double b) { return a < b * (1 - 1e-12); };
    if (const QString note = noSolutionNote(solved.incidence()); !note.isEmpty())
        return {.title = "There is no solution",
                .caption = note + " Neither your lines nor the rounding's can stab them all."};
    Step step{.title = "Your lines and the rounding's"};
    if (open > 0)
        step.caption = "Your lines still miss " + counted(static_cast<qsizetype>(open), "shape") +
                       ", so they are not a solution yet.";
    else if (!rounding.missed.empty())
        step.caption = "You stabbed every shape, which the rounding at these thresholds does not.";
    else
        step.caption = cheaper(cost, rounding.cost)   ? "You beat the rounding."
                       : cheaper(rounding.cost, cost) ? "The rounding is cheaper."
                                                      : "You match the rounding.";
    if (open == 0 && proven)
        step.caption += cheaper(optimum->cost, cost) ? " The true optimum is " + decimal(optimum->cost) + '.'
                                                     : " Your solution is optimal.";
    step.caption += " Nothing can cost less than the LP.";
    const ScoreWords words({solved.lp, rounding, proven ? optimum : nullptr}, solved.lp, 3);
    step.table = {{"", "cost"},
                  {solved.lp.optimal ? "LP" : "LP from", words.lp},
                  {"rounding", words.rounded},
                  {"yours", decimal(cost)}};
    if (proven)
        step.table.insert(step.table.begin() + 2, {"optimum", words.optimum});
    return step;
}

} // namespace stablab

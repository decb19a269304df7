#include "app/teaching/attempt_wording.h"

#include "app/files/phrases.h"
#include "app/teaching/explain.h"
#include "app/teaching/score.h"

#include <algorithm>
#include <limits>

namespace stablab {

Step attemptStep(const SolvedLp& solved, const Attempt& attempt) {
    const std::size_t open = attempt.open.size();
    const bool weighted = isWeighted(solved.incidence());
    const QString cost = weighted ? "cost " + costText(attempt.cost) : counted(qRound(attempt.cost), "line");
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
        return {.title = QString("Try it yourself: all stabbed, with %1").arg(cost),
                .caption = "Every shape is stabbed. Can you do better? Press Compare when you are ready, or save "
                           "the file to hand it in."};
    return {.title = byCount(static_cast<qsizetype>(open), "Try it yourself: %1 so far, %n shape left",
                             "Try it yourself: %1 so far, %n shapes left")
                         .arg(cost),
            .caption = (weighted ? "Stab every shape as cheaply as you can. "
                                 : "Stab every shape with as few lines as you can. ") +
                       how};
}

QString hintFor(const SolvedLp& solved, const Attempt& attempt, const Optimum& best, int number) {
    if (attempt.open.empty() && attempt.cost <= best.cost * (1 + 1e-12))
        return best.proven ? "Hint: you cannot do better." : "Hint: nothing better is known.";
    if (number == 1)
        return QString("Hint: it can be done at cost %1.").arg(costText(best.cost));
    // The student may have a line elsewhere that stabs the same shapes.
    const auto isPlaced = [&](LineRef line) {
        return std::ranges::any_of(attempt.lines[line.axis], [&](const Rational& at) {
            for (const ShapeId shape : solved.incidence().spans.ids())
                if (solved.incidence().stabs(line, shape) && !solved.instance().shapes[shape][line.axis].contains(at))
                    return false;
            return true;
        });
    };
    for (const Axis axis : axes)
        for (const LineId line : best.lines[axis])
            if (!isPlaced({axis, line}))
                return byAxis(axis, "Hint: one way to reach %1 has a vertical line at %2.",
                              "Hint: one way to reach %1 has a horizontal line at %2.")
                    .arg(costText(best.cost), placeText(solved.incidence().lines[axis][line].at));
    return "Hint: some of your lines are not needed, or are dearer than they have to be.";
}

QString roundingUpNote(const SolvedLp& solved) {
    Optimum byPrices{.cost = std::numeric_limits<double>::max()};
    raiseLowerBound(byPrices, solved.incidence(), solved.lp.lowerBound);
    return byPrices.lowerBound > solved.lp.lowerBound + 1e-6
               ? QString("A cost is a whole number, so that means at least %1.").arg(costText(byPrices.lowerBound))
               : QString();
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
        step.caption = QString("Your lines still miss %1, so they are not a solution yet.")
                           .arg(counted(static_cast<qsizetype>(open), "shape"));
    else if (!rounding.missed.empty())
        step.caption = "You stabbed every shape, which the rounding at these thresholds does not.";
    else
        step.caption = cheaper(cost, rounding.cost) ? "You beat the rounding."
                       : cheaper(rounding.cost, cost)
                           ? "The rounding is cheaper."
                           : "Your lines cost the same as those that StabLab rounded from the LP.";
    if (open == 0 && proven)
        step.caption += cheaper(optimum->cost, cost) ? QString(" The true optimum is %1.").arg(costText(optimum->cost))
                                                     : " Your solution is optimal.";
    step.caption += " Nothing can cost less than the LP, which may use fractions of lines.";
    if (const QString note = roundingUpNote(solved); !note.isEmpty())
        step.caption += ' ' + note;
    const ScoreWords words({solved.lp, rounding, proven ? optimum : nullptr}, solved.lp);
    step.table = {{"", "cost"},
                  {solved.plain().optimal ? "LP" : "LP from", words.lp},
                  {"rounding", words.rounded},
                  {"yours", costText(cost)}};
    if (proven)
        step.table.insert(step.table.begin() + 2, {"optimum", words.optimum});
    return step;
}

} // namespace stablab

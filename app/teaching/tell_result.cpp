#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {
namespace {

void tellPruning(Narration& story) {
    const qsizetype dropped = std::ssize(story.rounding.pruned);
    story.add({Phase::Prune}, "Drop the spare lines",
              dropped == 0
                  ? "A line is spare if other lines stab all its shapes. Here no line is spare."
                  : byCount(dropped, "A line is spare if other lines stab all its shapes. Here %n line can go.",
                            "A line is spare if other lines stab all its shapes. Here %n lines can go."),
              {"The lines are tried in turn, dearest first. This step is not in the paper, and the guarantee does not "
               "need it."},
              Narration::Return);
}

QString resultCaption(const Narration& story) {
    const Rounding& rounding = story.rounding;
    if (!story.incidence.unstabbable.empty())
        return QString("No given line stabs %1 (crossed out), so this drawing has no solution.")
            .arg(counted(std::ssize(story.incidence.unstabbable), "shape"));
    if (!rounding.missed.empty())
        return QString("These lines miss %1 (crossed out). With τx + τy > 1, a shape can fall short of both "
                       "thresholds, and is then in neither group.")
            .arg(counted(std::ssize(rounding.missed), "shape"));
    return rounding.plan.x.taken.empty() && rounding.plan.y.taken.empty()
               ? "The dashed lines of the ε-nets stab every shape."
           : story.leftForNets() == 0
               ? "The lines that reached their thresholds stab every shape."
               : "The solid lines reached their thresholds. The dashed lines of the ε-nets stab the rest.";
}

QString resultDetails(const Narration& story) {
    if (!story.incidence.unstabbable.empty())
        return "The table counts the other shapes only.";
    if (story.lp.integral() && story.lp.optimal)
        return "This optimal solution of the LP is integral, so there was nothing to round.";
    return story.weighted ? "The table shows where the cost comes from." : "The table shows where the lines come from.";
}

QString resultClaim(const Narration& story) {
    const QString lines = linesText(story.incidence, story.rounding.cost);
    const QString shapes = story.incidence.spans.count() == 1   ? "the shape"
                           : story.incidence.spans.count() == 2 ? "both shapes"
                                                                : "all " + countedShapes(story.incidence);
    return QString(story.weighted             ? "%1 to stab %2"
                   : story.rounding.cost == 1 ? "%1 stabs %2"
                                              : "%1 stab %2")
        .arg(lines, shapes);
}

void tellLines(Narration& story) {
    const Rounding& rounding = story.rounding;
    const bool feasible = story.incidence.unstabbable.empty();
    Step& step =
        story.add({Phase::Result},
                  !feasible                 ? "There is no solution"
                  : rounding.missed.empty() ? resultClaim(story)
                                            : "The lines miss " + counted(std::ssize(rounding.missed), "shape"),
                  resultCaption(story), {resultDetails(story)}, Narration::Return);
    if (const double lp = story.lp.value(); feasible && rounding.missed.empty() && lp > 0)
        step.formula
            << QString("%1 %2 × LP").arg(story.measure(), equalTo(rounding.cost / lp, ratioText(rounding.cost / lp)));
    QStringList names;
    QStringList figures;
    for (const BoundTerm& term : termsOf(story.incidence, rounding)) {
        names << term.name;
        figures << costText(term.cost);
    }
    if (!rounding.pruned.empty()) {
        names << "spare";
        figures << u'−' + costText(rounding.costBeforePruning - rounding.cost);
    }
    figures << totalOf(figures, costText(rounding.cost));
    names << "total";
    step.table = {{feasible ? "" : "other shapes", story.measure()}};
    for (qsizetype row = 0; row < names.size(); ++row)
        step.table.push_back({names[row], figures[row]});
}

} // namespace

void tellResult(Narration& story) {
    story.reveal.finished = true;
    if (story.rounding.pruning)
        tellPruning(story);
    tellLines(story);
}

} // namespace stablab

#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {
namespace {

void tellPruning(Narration& story) {
    const qsizetype dropped = std::ssize(story.rounding.pruned);
    story.add({Phase::Prune}, "Drop the lines that are not needed",
              dropped == 0 ? "Here every line is needed." : byCount(dropped, "%n line can go.", "%n lines can go."),
              {"Try to drop each line, dearest first. This is an extra, which the guarantee does not need.",
               dropped == 0 ? "Here every line is needed."
                            : byCount(dropped, "Here %n line can go, because other lines stab its shapes.",
                                      "Here %n lines can go, because other lines stab their shapes.")},
              Narration::Return);
}

QStringList resultSentences(const Narration& story) {
    const Rounding& rounding = story.rounding;
    if (!story.incidence.unstabbable.empty())
        return {QString("No given line stabs %1 (crossed out), so this drawing has no solution. The table counts the "
                        "other shapes only.")
                    .arg(counted(std::ssize(story.incidence.unstabbable), "shape"))};
    if (!rounding.missed.empty())
        return {QString("These lines miss %1 (crossed out). With τx + τy > 1 a shape can fall short of both "
                        "thresholds, and then neither net stabs it.")
                    .arg(counted(std::ssize(rounding.missed), "shape"))};
    QStringList sentences{rounding.plan.x.taken.empty() && rounding.plan.y.taken.empty()
                              ? "The dashed lines of the nets stab every shape."
                          : rounding.plan.x.netShapes.empty() && rounding.plan.y.netShapes.empty()
                              ? "The lines taken by threshold stab every shape, so no net is needed."
                              : "The solid lines reached their thresholds. The dashed lines stab the rest."};
    if (story.lp.integral() && story.lp.optimal)
        sentences << "Every value of this solution is whole, so there was nothing to round.";
    else if (story.lp.value() > 0)
        sentences << QString("On this drawing that came to %1 × LP.")
                         .arg(hedged(rounding.cost / story.lp.value(), ratioText(rounding.cost / story.lp.value())));
    return sentences;
}

QString resultClaim(const Narration& story) {
    const QString lines = linesText(story.incidence, story.rounding.cost);
    const QString shapes = story.incidence.spans.count() == 1 ? "the shape" : "all " + countedShapes(story.incidence);
    return QString(story.weighted             ? "%1 to stab %2"
                   : story.rounding.cost == 1 ? "%1 stabs %2"
                                              : "%1 stab %2")
        .arg(lines, shapes);
}

void tellLines(Narration& story) {
    const Rounding& rounding = story.rounding;
    const bool feasible = story.incidence.unstabbable.empty();
    const QStringList sentences = resultSentences(story);
    Step& step = story.add(
        {Phase::Result},
        !feasible                 ? "There is no solution"
        : rounding.missed.empty() ? resultClaim(story)
                                  : "These lines are not a solution",
        !feasible ? noSolutionNote(story.incidence)
        : rounding.missed.empty()
            ? (story.lp.integral() ? sentences.back() : sentences.front())
            : QString("These lines miss %1 (crossed out).").arg(counted(std::ssize(rounding.missed), "shape")),
        sentences, Narration::Return);
    if (const double lp = story.lp.value(); feasible && rounding.missed.empty() && lp > 0)
        step.formula << QString("cost %1 × LP").arg(equalTo(rounding.cost / lp, ratioText(rounding.cost / lp)));
    QStringList names;
    QStringList figures;
    for (const BoundTerm& term : termsOf(story.incidence, rounding)) {
        names << term.name;
        figures << costText(term.cost);
    }
    if (!rounding.pruned.empty()) {
        names << "pruned";
        figures << u'−' + costText(rounding.costBeforePruning - rounding.cost);
    }
    figures << totalOf(figures, costText(rounding.cost));
    names << "total";
    step.table = {{feasible ? "" : "other shapes", "cost"}};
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

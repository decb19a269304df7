#include "app/teaching/narration.h"
#include "app/teaching/score.h"

#include <algorithm>

namespace stablab {
namespace {

/// Returns an empty string unless counting alone shows that `fewest` lines are needed.
QString countingArgument(const Narration& story, double fewest) {
    const PerShape<int> ones(story.incidence.spans.count(), 1);
    int most = 1;
    for (const Axis axis : axes)
        for (const int stabbed : sumsOverLines(story.incidence, axis, ones))
            most = std::max(most, stabbed);
    const int shapes = story.incidence.spans.count();
    if (story.weighted || (shapes + most - 1) / most != qRound(fewest))
        return {};
    return QString("No line stabs more than %1 of the %2 shapes, so %3 whole lines are needed. ")
        .arg(most)
        .arg(shapes)
        .arg(costText(fewest));
}

} // namespace

void tellGap(Narration& story, const Optimum* optimum) {
    const QString definition = QString(story.weighted ? "The optimum is the least cost of whole lines%1. "
                                                      : "The optimum is the least number of whole lines%1. ")
                                   .arg(optimum != nullptr ? ", shown in green" : "") +
                               "Its ratio to LP is called the integrality gap.";
    const QStringList more{"No rounding can do better than the optimum, so no method can guarantee a ratio to LP "
                           "that is below the gap of some drawing.",
                           "The integrality gap of a kind of shapes is the supremum over all its drawings."};
    Step& step = story.add({Phase::Gap}, "The integrality gap compares whole lines with fractions", definition, more);
    step.formula = {"gap = optimum/LP"};
    step.reveal = Reveal::nothing();
    step.reveal.candidates = step.reveal.values = step.reveal.optimum = true;
    if (optimum == nullptr || !story.lp.isFinal() || story.lp.lowerBound <= 0)
        return;
    const Score score(story.lp, story.rounding, optimum);
    const ScoreWords figures(score, story.lp);
    const double gap = score.overLp(*score.optimum);
    step.title = QString("The integrality gap of this drawing is %1").arg(hedged(gap, ratioText(gap)));
    step.caption += gap < 1 + tie ? " Here fractions do no better than whole lines."
                                  : ' ' + countingArgument(story, *score.optimum) +
                                        "Fractions do better, as a shape can add up parts of several lines.";
    step.formula = {QString("optimum = %1,  LP %2").arg(figures.optimum, equalTo(score.lp, figures.lp)),
                    "gap = optimum/LP " + equalTo(gap, ratioText(gap))};
}

} // namespace stablab

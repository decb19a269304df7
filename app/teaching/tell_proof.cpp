#include "app/teaching/method_wording.h"
#include "app/teaching/narration.h"
#include "app/teaching/score.h"
#include "solver/rounding/shifted_partition.h"
#include "solver/theory/thresholds.h"

#include <algorithm>

namespace stablab {
namespace {

void tellComb(Narration& story) {
    const Plan& plan = story.rounding.plan;
    const Axis axis = std::ranges::max(axes, {}, [&](Axis a) {
        return std::tuple(plan[a].netBound() > 0, plan[a].netShapes.size(), plan[a].netWeight);
    });
    if (plan[axis].netBound() == 0)
        return;
    const double epsilon = plan[axis].epsilon;
    const PerLine<double> values = netValues(story.lp, plan, axis);
    const Reveal::Comb comb{axis, cheapShift(story.incidence, axis, values, epsilon)};
    const double combCost = story.incidence.weightOf(axis, shiftedPartitionNet(values, epsilon, comb.shift * epsilon));
    const QString weight = netWeightText(story.solved, story.rounding, axis);

    const QString tape =
        plan[axis].taken.empty()
            ? byAxis(axis, "Lay the vertical lines' values end to end.", "Lay the horizontal lines' values end to end.")
            : byAxis(axis, "Lay the values of the vertical lines not taken by threshold end to end.",
                     "Lay the values of the horizontal lines not taken by threshold end to end.");
    Step& first = story.add(
        {Phase::Comb, 0}, "Why a net is cheap: a comb",
        {tape,
         QString(!plan[axis].netShapes.empty() ? "Each shape of this net has at least %1 of them, in one stretch."
                 : story.method.sortsShapes()
                     ? "Here this net has no shapes. One that it had would have at least %1 of them, in one stretch."
                     : "Here this net has no shapes. A segment that is left has less than the threshold from the line "
                       "along it, and so at least %1 from the lines across, in one stretch.")
             .arg(epsilonText(story.rounding, story.freedom, axis)),
         "So a comb with teeth ε apart has a tooth in every such stretch, and the lines that its "
         "teeth hit stab all those shapes."},
        Narration::NoCode);
    first.reveal.comb = comb;
    first.reveal.viewpoint = axis;
    if (!plan[axis].netShapes.empty())
        first.reveal.focusShape =
            std::ranges::min(plan[axis].netShapes, {}, [&](ShapeId r) { return story.lp.sums[axis][r]; });

    Step& second = story.add(
        {Phase::Comb, 1}, "What the comb costs",
        {"Shift the comb at random. A line of value v is hit with probability at most v ÷ ε.",
         QString(story.weighted
                     ? "The values times their weights add up to %1, so on average the comb costs at most %2."
                     : "The values add up to %1, so on average the comb takes at most %2 lines.")
             .arg(weight, netBoundText(story.solved, story.rounding, axis)),
         QString("The net is the cheapest choice, so it costs no more. Here this comb costs %1, and the net %2.")
             .arg(costText(combCost), costText(story.rounding.nets[axis].cost))},
        Narration::NoCode);
    second.reveal.comb = comb;
    second.reveal.viewpoint = axis;
}

QStringList aboutTerm(const Narration& story, const BoundTerm& term, const QString& figure) {
    if (!term.net)
        return {"The bound is the most that these thresholds can cost, whatever the shapes, given these values.",
                story.rounding.plan.x.taken.empty() && story.rounding.plan.y.taken.empty()
                    ? "Lines taken by threshold count in full, but here there are none."
                    : QString("The lines taken by threshold (marked) count in full: %1.").arg(figure)};
    const Axis axis = *term.net;
    const QString bars = story.weighted ? "The marked bars, each times its line's weight, add up to %1."
                                        : "The marked bars add up to %1.";
    return {bars.arg(netWeightText(story.solved, story.rounding, axis)),
            byAxis(axis, "Each shape of the vertical net has at least %1 from them.",
                   "Each shape of the horizontal net has at least %1 from them.")
                .arg(epsilonText(story.rounding, story.freedom, axis)),
            QString("So by the comb that net costs at most their sum over ε: %1.").arg(figure),
            story.rounding.plan[axis].netShapes.empty()
                ? "Here it happens to have no shapes, but the bound does not know that."
                : ""};
}

void tellBound(Narration& story) {
    const std::vector<BoundTerm> terms = termsOf(story.incidence, story.rounding);
    QStringList costFigures;
    QStringList boundFigures;
    for (const BoundTerm& term : terms) {
        costFigures << costText(term.cost);
        boundFigures << (term.net ? boundText(term.bound, Claim::AtMost) : costText(term.bound));
    }
    const QString bound = ScoreWords({story.lp, story.rounding, nullptr}, story.lp).bound;
    std::vector<QStringList> table{{"", "cost", "at most"}};
    for (int i = 0; i < std::ssize(terms); ++i) {
        const BoundTerm& term = terms[i];
        table.push_back({term.name, costFigures[i],
                         term.net ? netBoundText(story.solved, story.rounding, *term.net) : boundFigures[i]});
        QStringList sentences = aboutTerm(story, term, boundFigures[i]);
        if (i == 0 && term.net)
            sentences.prepend("The bound is the most that the nets can cost, given these values.");
        if (i + 1 == std::ssize(terms)) {
            table.push_back({story.rounding.pruned.empty() ? "total" : "before pruning",
                             totalOf(costFigures, costText(story.rounding.costBeforePruning)),
                             totalOf(boundFigures, bound)});
            sentences << QString("That makes the bound %1.").arg(bound);
        }
        Step& step =
            story.add({Phase::Bound, i},
                      term.net ? byAxis(*term.net, "The bound: the vertical net", "The bound: the horizontal net")
                               : "The bound: the lines taken",
                      sentences, Narration::NoCode);
        step.table = table;
        step.reveal.pointsAtTaken = !term.net;
        step.reveal.pointsAtNet = term.net;
    }
}

/// Whether the guarantee is proven by random thresholds.
bool needsChance(const Narration& story) {
    return story.method.guarantee(story.incidence) < 2;
}

void tellWhyRandom(Narration& story) {
    QStringList sentences;
    if (story.lp.value() > 0)
        sentences << QString(story.rounding.bound > story.method.guarantee(story.incidence) * story.lp.value()
                                 ? "At these thresholds the bound is %1 × LP: too weak for the guarantee."
                                 : "At these thresholds the bound is %1 × LP, but only on this drawing.")
                         .arg(decimal(story.rounding.bound / story.lp.value(), 2, Claim::AtMost));
    if (story.method.sortsShapes()) {
        sentences << "For any fixed thresholds, some drawing has a bound of 2 × LP or more. But equal widths limit how "
                     "squares overlap, so no net reaches its bound at all thresholds at once."
                  << "So for the proof, draw τx evenly from 0 to 1, and let τy = 1 − τx.";
    } else {
        sentences << "Every fixed choice has a bad case: a low threshold pays in full for small values, and a high one "
                     "makes the nets dear.";
        const ThresholdDensity paper;
        sentences << (story.freedom == Freedom::Both
                          ? QString("So draw one threshold from %1 to %2, more often near %2. The other falls along a "
                                    "curve from %3 to %2 as the first rises, and a coin says which is τx. The paper "
                                    "tuned this to flatten the next chart.")
                                .arg(decimal(paper.alpha, 2), decimal(paper.beta, 2),
                                     decimal(*story.method.partner(paper.alpha), 2))
                          : "So draw the threshold at random, evenly from 0 to 1 − 1/e ≈ 0.632, and no value is "
                            "unlucky every time.");
    }
    story.add({Phase::Random}, "Why thresholds are drawn at random", sentences, Narration::NoCode);
}

QStringList aboutMeanCost(const Narration& story) {
    if (story.freedom != Freedom::Both)
        return {
            byAxis(
                story.freedom == Freedom::OnlyX ? Axis::X : Axis::Y,
                "The bound is a sum over the lines. A vertical line of value v is taken with probability at most v ÷ "
                "0.632 ≈ 1.582 × v. A horizontal one adds v ÷ (1 − τx) to the net's bound, which averages v × ln(1/(1 "
                "− 0.632)) ÷ 0.632 ≈ 1.582 × v too.",
                "The bound is a sum over the lines. A horizontal line of value v is taken with probability at most v ÷ "
                "0.632 ≈ 1.582 × v. A vertical one adds v ÷ (1 − τy) to the net's bound, which averages v × ln(1/(1 − "
                "0.632)) ÷ 0.632 ≈ 1.582 × v too."),
            "The range of the draw is chosen to make the two equal."};
    double value = 0; // The nearest to the worst.
    for (const Axis axis : axes)
        for (const double v : story.lp.values[axis])
            value = v > 0 && (value == 0 || std::abs(v - 0.41) < std::abs(value - 0.41)) ? v : value;
    const double factor = value > 0 ? meanCharge(story.method, story.incidence.kind, Axis::X, value) : 0;
    constexpr int draws = 2000;
    double taken = 0;
    for (int i = 0; i < draws; ++i)
        taken +=
            reaches(value, story.method.randomThresholds(story.incidence.kind, (i + 0.5) / draws).x) ? 1.0 / draws : 0;
    const QStringList parts{decimal(taken, 2), decimal(std::max(0.0, value * factor - taken), 2),
                            decimal(value * factor, 2)};
    return {"The bound is a sum over the lines. A line of value v adds 1 if it is taken, and otherwise v ÷ ε.",
            value > 0 ? QString("A line of value %1 is taken with probability about %2, and the other draws add about "
                                "%3: in all about %4, or %5 times its value.")
                            .arg(story.words.value(value), parts[0], parts[1], parts[2], decimal(factor, 2))
                      : "",
            QString("The curve has that factor for every v, and it never passes %1.").arg(story.ratio())};
}

void tellMeanNetSize(Narration& story) {
    story
        .add({Phase::Expected, 0}, "What a net costs on average",
             {"The chart shows each net's size at every threshold. Its mean is the shaded area: add the widths of the "
              "steps at heights 1, 2, 3 and so on.",
              "A net needs k lines only if k disjoint projections each hold τ, and there is only so much value to go "
              "round. The upper dashed line is what the next steps prove of the mean."},
             Narration::NoCode)
        .reveal.chart = true;
    const auto addOverCuts = [&](int index, const QString& title, const QStringList& sentences) {
        Reveal& reveal = story.add({Phase::Expected, index}, title, sentences, Narration::NoCode).reveal;
        reveal.chart = reveal.cuts = true;
    };
    addOverCuts(1, "At worst: the squares between cuts",
                {"Cut the axis every 6 units, from a random start. At most 5 disjoint projections fit "
                 "between two cuts, and only their pattern of overlaps matters.",
                 "The paper goes through the patterns case by case, each with its worst values: the net "
                 "averages at most 8/5 times the values there."});
    addOverCuts(2, "At worst: the squares on a cut",
                {"One line, on the cut, stabs all of these. It is needed only if their largest sum s "
                 "reaches τ, which has chance s, and s is part of the values in the shading.",
                 "The shading is 2 units of every 6, so on average it holds 2/6 of the values. In all: "
                 "8/5 + 2/6 = 29/15."});
}

void tellGuarantee(Narration& story) {
    const QString ratio = guaranteeText(story.method.guarantee(story.incidence));
    QStringList sentences;
    if (needsChance(story))
        sentences
            << QString("Add up all the lines: on %2, random thresholds cost at most %1 × LP on average.")
                   .arg(ratio, scopeOf(story.method, story.incidence))
            << "The best thresholds are no worse than that average, and the method finds them by trying each outcome.";
    else if (story.freedom == Freedom::None)
        sentences << "Both nets have ε = 1/2, so on any drawing the bound is twice the sum of all the values: 2 × LP.";
    else
        sentences << "At τx = τy = 1/2 both nets have ε = 1/2, so on any drawing the bound is 2 × LP."
                  << "The best thresholds do at least as well. For this method, less than 2 is proven only for unit "
                     "squares with any "
                     "line allowed.";
    sentences
        << (story.lp.optimal
                ? QString("The prices showed that LP ≤ optimum, so that is at most %1 times the optimum.").arg(ratio)
                : "Once the LP is solved to the end, it is at most the optimum.");
    Step& step =
        story.add({Phase::Guarantee}, QString("The guarantee: %1 × LP").arg(ratio), sentences, Narration::NoCode);
    const double lp = story.lp.value();
    const double guarantee = story.method.guarantee(story.incidence);
    step.table = {{"", "cost", "÷ LP"}, {"LP", story.words.total(), "1"}};
    if (story.rounding.missed.empty())
        step.table.push_back(
            {"this rounding came to", costText(story.rounding.cost), ratioText(lp > 0 ? story.rounding.cost / lp : 1)});
    step.table.push_back({story.freedom == Freedom::None ? "guaranteed at most" : "best thresholds, at most",
                          boundText(guarantee * lp, Claim::AtMost), ratio});
}

} // namespace

void tellProof(Narration& story) {
    tellComb(story);
    tellBound(story);
    if (needsChance(story))
        tellWhyRandom(story);
    if (needsChance(story) && story.method.sortsShapes())
        tellMeanNetSize(story);
    else if (needsChance(story))
        story
            .add({Phase::Expected}, "What a line costs on average",
                 aboutMeanCost(story) << (story.weighted ? "Each line counts times its weight." : ""),
                 Narration::NoCode)
            .reveal.chart = true;
    tellGuarantee(story);
}

} // namespace stablab

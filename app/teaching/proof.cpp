#include "app/teaching/proof.h"

#include "app/teaching/score.h"
#include "solver/rounding/shifted_partition.h"

#include <algorithm>

namespace stablab {
namespace {

void tellStrip(Narration& story, Axis axis) {
    const AxisPlan& plan = story.rounding.plan[axis];
    const QString tape =
        plan.taken.empty()
            ? byAxis(axis, "Lay the vertical lines' values end to end.", "Lay the horizontal lines' values end to end.")
            : byAxis(axis, "Lay the values of the vertical lines not taken by threshold end to end.",
                     "Lay the values of the horizontal lines not taken by threshold end to end.");
    addChartStep(
        story, {Phase::Strip, 0}, Chart::Strip, "Why is a net cheap?", tape,
        {byAxis(axis, "Look at the vertical net's shapes alone.", "Look at the horizontal net's shapes alone."), tape,
         "They make one strip, in which each line has a piece as long as its value."});

    const QString epsilon = epsilonText(story.rounding, story.freedom, axis);
    Step& step = addChartStep(
        story, {Phase::Strip, 1}, Chart::Stretches, "Each shape covers a long stretch",
        "Its lines are neighbours. It is in this net because together they have at least:",
        {"The lines of this direction that stab a shape are neighbours, so their pieces make one stretch of the strip.",
         QString(story.method.sortsShapes() ? "A shape is in this net because that stretch is at least %1 long."
                                            : "A segment that is left has less than the threshold from the line along "
                                              "it, so its stretch is at least %1 long.")
             .arg(epsilon)});
    step.formula << tinted(axis, epsilon);
    if (!plan.netShapes.empty())
        step.reveal.focusShape =
            std::ranges::min(plan.netShapes, {}, [&](ShapeId r) { return story.lp.sums[axis][r]; });
}

void tellTeeth(Narration& story, Axis axis) {
    const double epsilon = story.rounding.plan[axis].epsilon;
    const double shift = cheapShift(story.incidence, axis, netValues(story.lp, story.rounding.plan, axis), epsilon);
    Step& hits = addChartStep(
        story, {Phase::Comb, 0}, Chart::Comb, "Teeth ε apart hit every stretch",
        "So however the comb slides, the lines under its teeth stab every shape.",
        {"A comb with teeth ε apart has a tooth in every stretch that is at least ε long, however it is shifted.",
         "So the lines that its teeth hit stab all the shapes of this net."});
    hits.reveal.knobs = {{"Comb", shift, shift, shift + 1, 0.125, true}};
    hits.poll = {"Lay a comb with teeth ε apart over the strip. Can it miss one of the stretches?",
                 {"Yes", "No"},
                 1,
                 "A stretch of length ε does not fit between two teeth."};

    Step& tally = addChartStep(story, {Phase::Comb, 1}, Chart::Tally, "A short piece is seldom hit",
                               "Shift the comb at random, by up to ε. The gauges show how often each line is hit.",
                               {"Slide the comb by ε, after which it looks the same again. A tooth is on a piece of "
                                "length v for at most v of that way.",
                                "So at a random shift, a line of value v is hit with probability at most v ÷ ε."});
    tally.formula << "chance ≤ " + tinted(axis, "v ÷ ε");
    tally.reveal.knobs = {{"Comb", shift + 1, shift, shift + 1, 0.125}};

    const QString bound = netBoundText(story.solved, story.rounding, axis);
    addChartStep(
        story, {Phase::Comb, 2}, Chart::NetCost, "So the net is cheap",
        "Add up the chances. Some comb is no worse than that mean, and the net is cheapest.",
        {QString(story.weighted
                     ? "The values times their weights add up to %1, so on average the comb costs at most %2."
                     : "The values add up to %1, so on average the comb takes at most %2 lines.")
             .arg(netWeightText(story.solved, story.rounding, axis), bound),
         QString(
             "Some shift is no worse than the average. The net is the cheapest choice, so it costs no more: here %1.")
             .arg(costText(story.rounding.nets[axis].cost))})
            .formula
        << "net ≤ " + tinted(axis, story.weighted ? "∑ w × v ÷ ε" : "∑ v ÷ ε");
}

std::vector<QStringList> boundTable(const Narration& story, const std::vector<BoundTerm>& terms) {
    std::vector<QStringList> table{{"", "cost", "at most"}};
    QStringList costs;
    QStringList bounds;
    for (const BoundTerm& term : terms) {
        costs << costText(term.cost);
        bounds << (term.net ? boundText(term.bound, Claim::AtMost) : costText(term.bound));
        table.push_back({term.name, costs.back(),
                         term.net ? netBoundText(story.solved, story.rounding, *term.net) : bounds.back()});
    }
    table.push_back({story.rounding.pruned.empty() ? "total" : "before pruning",
                     totalOf(costs, costText(story.rounding.costBeforePruning)),
                     totalOf(bounds, ScoreWords({story.lp, story.rounding, nullptr}, story.lp).bound)});
    return table;
}

} // namespace

Step& addChartStep(Narration& story, const LessonPlace& place, Chart chart, const QString& title,
                   const QString& caption, const QStringList& more) {
    Step& step = story.add(place, title, caption, more);
    step.reveal.chart = chart;
    return step;
}

void tellComb(Narration& story) {
    const Plan& plan = story.rounding.plan;
    // A level strip is easier to read, so the vertical net goes first.
    const Axis axis = std::ranges::max(axes, {}, [&](Axis a) {
        return std::pair(plan[a].netBound() > 0, std::min<std::size_t>(plan[a].netShapes.size(), 2));
    });
    if (plan[axis].netBound() == 0)
        return;
    const std::size_t first = story.lesson.steps.size();
    tellStrip(story, axis);
    tellTeeth(story, axis);
    for (Step& step : std::span(story.lesson.steps).subspan(first)) {
        step.reveal.viewpoint = axis;
        step.idle = plan[axis].netShapes.empty();
    }
}

void tellBound(Narration& story, const QString& caption, const QStringList& formula) {
    const std::vector<BoundTerm> terms = termsOf(story.incidence, story.rounding);
    QStringList more{
        "The bound is the most that these thresholds can cost, whatever the shapes, given these values.",
        story.method.sortsShapes() ? "" : "The lines taken by threshold count in full.",
        "A net costs at most the sum of its lines' values over ε, the least that each of its shapes has from them."};
    for (const BoundTerm& term : terms)
        if (term.net)
            more << byAxis(*term.net, "The vertical net has %1.", "The horizontal net has %1.")
                        .arg(epsilonText(story.rounding, story.freedom, *term.net));
    // A lecture may have a caption for each term.
    for (int term = 0; term < std::ssize(terms); ++term) {
        Step& step =
            addChartStep(story, {Phase::Bound, term}, Chart::Bound, "That bounds the whole cost", caption, more);
        step.formula = formula;
        step.table = boundTable(story, terms);
        step.idle = term > 0;
    }
}

Knob thresholdKnob(Axis axis, double tau) {
    return {tauName(axis), tau, 0.3, 0.7, 0.05};
}

std::vector<Inequality> bestBeatsTheMean() {
    return {{"cost at the best τ"}, {"≤ mean cost at random τ", "least ≤ mean", {Phase::Random}}};
}

Inequality byTheComb(const Narration& story, const QString& relation) {
    const bool shown = std::ranges::any_of(
        story.lesson.steps, [](const Step& step) { return step.place.phase == Phase::Comb && !step.idle; });
    return {relation, "the comb", {Phase::Comb, 2}, shown ? Inequality::Basis::Shown : Inequality::Basis::Cited};
}

void tellGuarantee(Narration& story, std::vector<Inequality> chain, QStringList more) {
    const double guarantee = story.method.guarantee(story.incidence);
    const double lp = story.lp.value();
    const QString ratio = guaranteeText(guarantee);
    const bool fixed = story.freedom == Freedom::None;
    more << (story.lp.dearer ? "The pins make W larger than LP, so no ratio to the optimum follows."
             : story.lp.optimal
                 ? QString("The prices showed that LP ≤ optimum, so that is at most %1 times the optimum.").arg(ratio)
                 : "Once the LP is solved to the end, it is at most the optimum.");
    if (!story.lp.dearer)
        chain.push_back({QString("≤ %1 × optimum").arg(ratio), "the prices", {Phase::Prices}});
    Step& step = addChartStep(
        story, {Phase::Guarantee}, Chart::Chain, QString("The guarantee: %1 × LP").arg(ratio),
        QString(story.lp.dearer ? "It holds on %1, for the weight W of any fractional solution." : "It holds on %1.")
            .arg(story.wording.scope),
        more);
    step.reveal.chain = std::move(chain);
    const QString prompt =
        QString("When is the cost sure to be at most %1 × %2?").arg(ratio, story.lp.dearer ? "W" : "optimum");
    step.poll = fixed ? Poll{prompt,
                             {"Only Here", "On Average", "Always"},
                             2,
                             "The proof used nothing about this drawing, and no chance."}
                      : Poll{prompt,
                             {"At Any τ", "At the Best τ", "Only Here"},
                             1,
                             "Other thresholds can cost more, and the proof used nothing special about this drawing."};
    step.table = {{"", "cost", "÷ LP"}, {story.words.symbol(), story.words.total(), "1"}};
    if (story.rounding.missed.empty())
        step.table.push_back(
            {"this rounding came to", costText(story.rounding.cost), ratioText(lp > 0 ? story.rounding.cost / lp : 1)});
    step.table.push_back(
        {fixed ? "guaranteed at most" : "best thresholds, at most", boundText(guarantee * lp, Claim::AtMost), ratio});
}

} // namespace stablab

#include "app/teaching/proof.h"

#include "app/teaching/score.h"
#include "solver/rounding/shifted_partition.h"

#include <algorithm>

namespace stablab {
namespace {

void tellStrip(Narration& story, Axis axis) {
    const AxisPlan& plan = story.rounding.plan[axis];
    addChartStep(story, {Phase::Strip, 0}, Chart::Strip, "The values of one direction form a strip",
                 QString("We now prove that an ε-net is cheap, and draw only its shapes. Lay the values of the %1 "
                         "lines%2 end to end, in their "
                         "order. Each line becomes a piece of the strip, as long as its value.")
                     .arg(byAxis(axis, "vertical", "horizontal"), plan.taken.empty() ? "" : " that were not taken"),
                 {byAxis(axis, "The picture has only the shapes that the vertical ε-net must stab.",
                         "The picture has only the shapes that the horizontal ε-net must stab.")});

    Step& step = addChartStep(
        story, {Phase::Strip, 1}, Chart::Stretches, "Each shape covers a stretch of length at least ε",
        QString("The %1 lines that stab a shape are neighbours, so their pieces form one stretch of the strip. Its "
                "length is %2(r), which is at least ε for every shape that this ε-net must stab.")
            .arg(byAxis(axis, "vertical", "horizontal"), axisName(axis)),
        {story.method.sortsShapes() ? "That is why the shape is in this group."
                                    : "That is because the line along the segment is below its threshold."});
    step.formula << tinted(axis,
                           QString("%1(r) ≥ %2").arg(axisName(axis), epsilonText(story.rounding, story.freedom, axis)));
    if (!plan.netShapes.empty())
        step.reveal.focusShape =
            std::ranges::min(plan.netShapes, {}, [&](ShapeId r) { return story.lp.sums[axis][r]; });
}

void tellTeeth(Narration& story, Axis axis) {
    const double epsilon = story.rounding.plan[axis].epsilon;
    const double shift = cheapShift(story.incidence, axis, netValues(story.lp, story.rounding.plan, axis), epsilon);
    Step& hits = addChartStep(
        story, {Phase::Comb, 0}, Chart::Comb, "A comb with teeth ε apart hits every stretch",
        "No stretch fits between two teeth, however the comb is shifted. So the lines whose pieces are hit by a tooth "
        "stab all these shapes, and are an ε-net.",
        {"The paper calls this a shifted partition."});
    hits.reveal.knobs = {{"Comb", shift, shift, shift + 1, 0.125, true}};
    hits.poll = {"Lay a comb with teeth ε apart over the strip. Can it miss one of the stretches?",
                 {"Yes", "No"},
                 1,
                 "A stretch of length ε does not fit between two teeth."};

    const QString value = Narration::variable(axis);
    Step& tally = addChartStep(
        story, {Phase::Comb, 1}, Chart::Tally, "A line with a small value is seldom hit",
        QString("Shift the comb by a uniformly random amount between 0 and ε. A piece of length %1 is then hit with "
                "probability at most %1/ε. The gauges show each line's probability.")
            .arg(value),
        {QString("After a shift of ε the comb looks the same again, and a tooth is on the piece for at most %1 of that "
                 "way.")
             .arg(value)});
    tally.formula << byAxis(axis, "Pr(line i is hit) ≤ {x_i/ε}", "Pr(line j is hit) ≤ [y_j/ε]");
    tally.reveal.knobs = {{"Comb", shift + 1, shift, shift + 1, 0.125}};

    addChartStep(
        story, {Phase::Comb, 2}, Chart::NetCost, "The best ε-net costs at most the values divided by ε",
        story.weighted
            ? "Adding these probabilities, each times its line's weight, bounds the comb's expected cost. Some "
              "shift costs no more than that, and the cheapest ε-net costs no more than any shift."
            : "Adding these probabilities bounds the expected number of lines that the comb takes. Some shift "
              "takes no more than that, and the smallest ε-net has no more lines than any shift.",
        {QString("Here the bound is %1, and the ε-net costs %2.")
             .arg(netBoundText(story.solved, story.rounding, axis), costText(story.rounding.nets[axis].cost))})
            .formula
        << "ε-net ≤ " + tinted(axis, QString("(%1)/ε").arg(story.total(axis)));
}

std::vector<QStringList> boundTable(const Narration& story, const std::vector<BoundTerm>& terms) {
    std::vector<QStringList> table{{"", story.measure(), "at most"}};
    QStringList costs;
    QStringList bounds;
    for (const BoundTerm& term : terms) {
        costs << costText(term.cost);
        bounds << (term.net ? boundText(term.bound, Claim::AtMost) : costText(term.bound));
        table.push_back({term.name, costs.back(),
                         term.net ? netBoundText(story.solved, story.rounding, *term.net) : bounds.back()});
    }
    table.push_back({story.rounding.pruned.empty() ? "total" : "with spare lines",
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
    QStringList more{"This bound holds at these thresholds for any shapes that have these values."};
    for (const BoundTerm& term : terms)
        if (term.net)
            more << byAxis(*term.net, "The vertical ε-net has %1.", "The horizontal ε-net has %1.")
                        .arg(epsilonText(story.rounding, story.freedom, *term.net));
    // A lecture may have a caption for each term.
    for (int term = 0; term < std::ssize(terms); ++term) {
        Step& step =
            addChartStep(story, {Phase::Bound, term}, Chart::Bound, "That bounds the whole rounding", caption, more);
        step.formula = formula;
        step.table = boundTable(story, terms);
        step.idle = term > 0;
    }
}

Knob thresholdKnob(Axis axis, double tau) {
    return {tauName(axis), tau, 0.3, 0.7, 0.05};
}

std::vector<Inequality> bestBeatsTheExpectation(const Narration& story, const LessonPlace& draw) {
    return {{story.measure() + " at the best thresholds"},
            {QString("≤ E(%1 at random thresholds)").arg(story.measure()),
             "The best outcome is no worse than the expectation.", draw}};
}

Inequality byTheComb(const Narration& story, const QString& relation) {
    const bool shown = std::ranges::any_of(
        story.lesson.steps, [](const Step& step) { return step.place.phase == Phase::Comb && !step.idle; });
    return {relation,
            "The comb bounds each ε-net.",
            {Phase::Comb, 2},
            shown ? Inequality::Basis::Proved : Inequality::Basis::Cited};
}

void tellGuarantee(Narration& story, std::vector<Inequality> chain, QStringList more) {
    const double guarantee = story.method.guarantee(story.incidence);
    const double lp = story.lp.value();
    const QString ratio = guaranteeText(guarantee);
    const bool fixed = story.freedom == Freedom::None;
    if (!story.lp.dearer) { // The conclusion is only as certain as the least certain line above it.
        const Inequality::Basis weakest = std::ranges::max(chain, {}, &Inequality::basis).basis;
        chain.push_back(
            {QString("≤ %1 × optimum").arg(ratio), "LP is at most the optimum.", {Phase::Program}, weakest});
    }
    const QString gap = story.lp.dearer ? "The pins make W larger than LP, so no ratio to the optimum follows."
                                        : QString("So none has an integrality gap above %1.").arg(ratio);
    if (!story.lp.isFinal())
        more << "The last line needs the LP to be solved to the end.";
    Step& step = addChartStep(story, {Phase::Guarantee}, Chart::Chain, QString("The guarantee is %1 × LP").arg(ratio),
                              QString("This holds on %1. %2").arg(story.wording.scope, gap), more);
    step.reveal.chain = std::move(chain);
    const QString promise = QString("%1 × %2").arg(ratio, story.words.symbol());
    step.poll = fixed ? Poll{QString("For which drawings have we proved a cost of at most %1?").arg(promise),
                             {"Only This One", "Every Drawing"},
                             1,
                             "The proof used nothing about this drawing."}
                      : Poll{QString("Which thresholds are sure to cost at most %1?").arg(promise),
                             {"All of Them", "The Best Ones", "None"},
                             1,
                             "The proof bounds only the best thresholds, and others can cost more."};
    step.table = {{"", story.measure(), "ratio"}, {story.words.symbol(), story.words.total(), "1"}};
    if (story.rounding.missed.empty())
        step.table.push_back(
            {"this rounding", costText(story.rounding.cost), ratioText(lp > 0 ? story.rounding.cost / lp : 1)});
    step.table.push_back(
        {fixed ? "guaranteed at most" : "best thresholds, at most", boundText(guarantee * lp, Claim::AtMost), ratio});
}

} // namespace stablab

#include "app/teaching/proof.h"
#include "solver/theory/net_sizes.h"

#include <algorithm>

namespace stablab {
namespace {

void tellNetsBound(Narration& story) {
    tellComb(story);
    tellBound(story, "Each ε-net has its own direction's threshold as its ε.",
              {QString("%1 ≤ {(%2)/τx} + [(%3)/τy]").arg(story.measure(), story.total(Axis::X), story.total(Axis::Y))});
}

void tellProofForAnyShapes(Narration& story) {
    tellNetsBound(story);
    tellGuarantee(story,
                  {{story.measure() + " at the best thresholds"},
                   {QString("≤ %1 at τx = τy = 1/2").arg(story.measure()), "That is one of the choices.", {Phase::Tau}},
                   byTheComb(story, "≤ 2 × LP")},
                  {"The factor 2 is Gaur, Ibaraki and Krishnamurti's. For this method, less than 2 is proven only for "
                   "unit squares with any line allowed."});
}

/// It starts with a cut just beside the largest value.
Knob cutKnob(const Narration& story, Axis axis) {
    const PerLine<double>& values = story.lp.values[axis];
    const LineId largest(static_cast<int>(std::ranges::max_element(values) - values.begin()));
    const Interval first =
        std::ranges::min(story.solved.instance().shapes, {}, [&](const Shape& shape) { return shape[axis].low; })[axis];
    constexpr double offTheGrid = 0.07;
    const double shift =
        ((story.incidence.lines[axis][largest].at - first.low) / first.length()).toDouble() + offTheGrid;
    return {"Cut", shift, shift - blockLength / 2.0, shift + blockLength / 2.0, 0.5, true};
}

/// The proof follows one direction. In its words, %1 stands for that direction's threshold and %2 for a square's sum.
QString along(Axis axis, const char* words) {
    return QString(words).replace("%1", tauName(axis)).replace("%2", axisName(axis) + QString("(r)"));
}

void tellLevels(Narration& story, Axis axis) {
    addChartStep(story, {Phase::Random}, Chart::NetSizes, "For unit squares, choose the thresholds at random",
                 "Choose τx uniformly at random from 0 to 1, and let τy = 1 − τx. " +
                     byAxis(axis, "The chart shows the number n of lines in the vertical ε-net for every τx.",
                            "The chart shows the number n of lines in the horizontal ε-net for every τy.") +
                     along(axis, " The shaded area is its expectation E(n). The comb's bound divides by %1, which "
                                 "makes its expectation infinite, so we need another argument."),
                 {"At any fixed thresholds, the comb's bound can be 2 × LP or more. But squares of one size overlap in "
                  "few ways, so no ε-net reaches that bound at all thresholds at once."})
            .formula
        << "{τx} + [τy] = 1";
    addChartStep(
        story, {Phase::Expected, 0}, Chart::Levels, "The expected number of lines is a sum of levels",
        along(axis,
              "Each line of the sweep is forced by one square, and those squares have disjoint projections. So n ≥ k "
              "exactly if k squares with disjoint projections all have %2 ≥ %1. Level t_k is the largest %1 from 0 to "
              "1 for which that holds, or else 0. The row beside t_k shows the projections of k such squares."),
        {along(axis, "Since %1 is uniform, it is at most t_k with probability t_k.")})
        .formula = {along(axis, "Pr(n ≥ k) = Pr(%1 ≤ t_k) = t_k"), "E(n) = ∑ Pr(n ≥ k) = ∑ t_k"};
}

void tellBlocks(Narration& story, Axis axis) {
    Step& cuts = addChartStep(
        story, {Phase::Expected, 1}, Chart::Cuts, "Cut the axis into blocks of length 6",
        "For the proof only, cut every 6 units, with a uniformly random offset, independent of the thresholds. Each "
        "square meets a cut, or lies inside the block between two cuts. Stabbing the group's squares on each cut and "
        "in each block separately gives an ε-net, and the sweep's is the smallest.",
        {"A square is closed, so two projections that touch are not disjoint."});
    cuts.formula = {"n ≤ lines for the cuts + lines for the blocks"};
    cuts.reveal.knobs = {cutKnob(story, axis)};

    Step& one =
        addChartStep(story, {Phase::Cut}, Chart::NearCuts, "A cut needs a line only if there is value near it",
                     along(axis, "Fix the offset. Any line is allowed, so one line along a cut stabs all the squares "
                                 "on it. It is needed only if one of them has %2 ≥ %1. That square lies in the "
                                 "shading, within 1 unit of the cut. So %2 is at most the sum s of the values there."),
                     {along(axis, "The line is therefore needed only if %1 ≤ s, which has probability at most s.")});
    one.formula = {along(axis, "Pr(the cut needs a line) ≤ Pr(%1 ≤ s) ≤ s")};
    one.reveal.knobs = {cutKnob(story, axis)};

    Step& near =
        addChartStep(story, {Phase::Expected, 2}, Chart::NearCuts, "A line lies near a cut with probability 2/6",
                     "Now let the offset be random. The shading covers 2 units of every 6, so each line's value is "
                     "counted in some cut's sum s with probability 2/6. We add up the bounds of all the cuts.",
                     {"The expectation is over both the threshold and the offset."});
    near.formula = {"E(lines for the cuts) ≤ E(∑ s)", "= " + tinted(axis, "2/6 " + story.total(axis))};
    near.reveal.knobs = {cutKnob(story, axis)};
    near.poll = {"The offset is uniformly random. With what probability does a cut come within 1 unit of a given line?",
                 {"1/6", "2/6", "1/2"},
                 1,
                 "The cut may be up to 1 unit to either side, which makes 2 of every 6 units."};

    addChartStep(story, {Phase::Expected, 3}, Chart::WorstBlock, "A block's levels add up to at most 8/5 of its values",
                 "Fix the offset. The squares inside one block have levels of their own, whose sum is the block's "
                 "expected number of lines. At most 5 projections fit without touching, so there are at most 5 levels. "
                 "Let m be the sum of the values between the block's two cuts. Elbassioni and Ray prove the inequality "
                 "below, and their example here has m = 1.",
                 {"This is Claim 7 of the paper. Each level is the least sum among the projections in its row."})
            .formula
        << "E(lines in one block) = ∑ t_k ≤ 8/5 m";

    Step& all = addChartStep(story, {Phase::Expected, 4}, Chart::Cuts, "All the blocks need at most 8/5 of the values",
                             "The blocks do not overlap, so each line's value counts in at most one block's sum m. "
                             "This bound holds for every offset, and so it holds for a random one too. Blocks longer "
                             "than 6 would need fewer cuts, but their factor is above 8/5.",
                             {"The value of a line that lies exactly on a cut counts in no block."});
    all.formula = {"E(lines for the blocks) ≤ 8/5 ∑ m", "≤ " + tinted(axis, "8/5 " + story.total(axis))};
    all.reveal.knobs = {cutKnob(story, axis)};
}

void tellProofForUnitSquares(Narration& story) {
    tellNetsBound(story);
    const Axis axis = story.lp.weight.x >= story.lp.weight.y / 2 ? Axis::X : Axis::Y;
    story.reveal.viewpoint = axis;
    tellLevels(story, axis);
    tellBlocks(story, axis);
    story.reveal.viewpoint.reset();

    const auto bound = [&](Axis of) { return tinted(of, "(2/6 + 8/5) " + story.total(of)); };
    std::vector<Inequality> chain = bestBeatsTheExpectation(story, {Phase::Random});
    chain.push_back({"≤ " + bound(axis) + " + " + byAxis(axis, "E(horizontal lines)", "E(vertical lines)"),
                     "The cuts need 2/6 of the values, and the blocks 8/5.",
                     {Phase::Expected, 3},
                     Inequality::Basis::Cited});
    chain.push_back({"≤ " + bound(axis) + " + " + bound(other(axis)) + " = 29/15 × LP",
                     byAxis(axis, "The same holds horizontally, since τy = 1 − τx is uniform too.",
                            "The same holds vertically, since τx is uniform too."),
                     {Phase::Random},
                     Inequality::Basis::Cited});
    tellGuarantee(story, chain, {"The method finds the best thresholds by trying each outcome."});
}

} // namespace

MethodWording netsWording(const Incidence& incidence) {
    const bool squares = incidence.continuous && incidence.kind == Kind::UnitSquares;
    return {
        .title = "Nets",
        .authors = "Elbassioni and Ray",
        .source = "Elbassioni and Ray, section 3",
        .scope = squares ? "any drawing of unit squares, with lines anywhere" : "any drawing",
        .thresholds =
            "Several lines can cross a shape, so the thresholds test the shape's two sums: x(r) against τx, and y(r) "
            "against τy. If τx + τy = 1, as the method chooses them, every shape reaches at least one of the two.",
        .codeChoose = "choose τx, and τy = 1 − τx",
        .codeRound = "sort: x(r) ≥ τx, y(r) ≥ τy",
        .codeNets = "stab each group with an ε-net",
        .tellProof = squares ? tellProofForUnitSquares : tellProofForAnyShapes};
}

} // namespace stablab

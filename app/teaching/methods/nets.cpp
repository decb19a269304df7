#include "app/teaching/proof.h"
#include "solver/theory/net_sizes.h"

#include <algorithm>

namespace stablab {
namespace {

void tellNetsBound(Narration& story) {
    tellComb(story);
    tellBound(story, "Each net has its own threshold as ε.", {"cost ≤ {∑ vertical ÷ τx}", "+ [∑ horizontal ÷ τy]"});
}

void tellProofForAnyShapes(Narration& story) {
    tellNetsBound(story);
    tellGuarantee(story,
                  {{"cost at the best τ"},
                   {"≤ cost at τx = τy = 1/2", "one of the choices", {Phase::Tau}},
                   byTheComb(story, "≤ 2 × LP")},
                  {"At τx = τy = 1/2 both nets have ε = 1/2, so on any drawing the bound is 2 × LP. That factor is "
                   "Gaur, Ibaraki and Krishnamurti's.",
                   "The best thresholds do at least as well. For this method, less than 2 is proven only for unit "
                   "squares with any line allowed."});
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

void tellBlocks(Narration& story, Axis axis) {
    Step& cuts = addChartStep(
        story, {Phase::Expected, 1}, Chart::Cuts, "Cut the axis every 6 units",
        "Wherever the cuts slide, a block between two has at most 5 disjoint projections, and so 5 levels.",
        {"Cut the axis every 6 units, from a random start. A square lies between two cuts, or on one.",
         "At most 5 disjoint projections fit between two cuts, so a block has at most 5 levels.",
         "A net for each block and one for each cut together stab all the squares."});
    cuts.reveal.knobs = {cutKnob(story, axis)};
    cuts.poll = {
        "Cut the axis every 6 units, from a random start. How often does a cut come within 1 unit of a given line?",
        {"1/6", "2/6", "1/2"},
        1,
        "That is 1 unit on either side, and so 2 of every 6."};

    Step& near =
        addChartStep(story, {Phase::Expected, 2}, Chart::NearCuts, "The squares on a cut are cheap",
                     "Their one line is needed only if τ is below the values within 1 unit. That is 2 units of 6.",
                     {"One line, on the cut, stabs all of these. It is needed only if their largest sum s "
                      "reaches τ, which has chance s, and s is part of the values in the shading.",
                      "The shading is 2 units of every 6, so on average it holds 2/6 of the values."});
    near.formula << "on average ≤ " + tinted(axis, "2/6 × ∑ v");
    near.reveal.knobs = {cutKnob(story, axis)};

    addChartStep(story, {Phase::Expected, 3}, Chart::WorstBlock, "A block costs at most 8/5 of its values",
                 "Here values of 1 give levels of 8/5. Elbassioni and Ray prove that no block is worse.",
                 {"Only a block's pattern of overlaps matters. In this one the values add up to 1, and each level's τ "
                  "is the least that one of its projections holds.",
                  "Claim 7 of the paper goes through all patterns case by case, and finds none worse. In all: 8/5 + "
                  "2/6 = 29/15."})
            .formula
        << "8/5 + 2/6 = 29/15";
}

void tellProofForUnitSquares(Narration& story) {
    tellNetsBound(story);
    const Axis axis = story.lp.weight.x >= story.lp.weight.y / 2 ? Axis::X : Axis::Y;
    story.reveal.viewpoint = axis;
    addChartStep(story, {Phase::Random}, Chart::NetSizes, "For unit squares, draw τ at random",
                 "The higher τ, the smaller the net. Its mean size is this area.",
                 {"For any fixed thresholds, some drawing has a bound of 2 × LP or more. But equal widths limit how "
                  "squares overlap, so no net reaches its bound at all thresholds at once.",
                  "So draw τx evenly from 0 to 1, and let τy = 1 − τx. The chart has one net's size at every "
                  "threshold, and the other net is alike."})
        .formula = {"{τx} evenly from 0 to 1", "[τy] = 1 − {τx}"};
    addChartStep(
        story, {Phase::Expected, 0}, Chart::Levels, "The area is a stack of levels",
        "Level k is the largest τ that k disjoint projections all reach. Up to there, the net needs k lines.",
        {"A net needs k lines only if k disjoint projections each hold τ. Level k reaches to the largest such τ.",
         "The mean size is the sum of the levels' lengths, and there is only so much value to go round."})
            .formula
        << "mean size = ∑ levels";
    tellBlocks(story, axis);
    story.reveal.viewpoint.reset();

    std::vector<Inequality> chain = bestBeatsTheMean();
    chain.push_back({"≤ blocks + cuts", "a net for each", {Phase::Expected, 1}});
    chain.push_back({"≤ blocks + 2/6 × LP", "one line a cut", {Phase::Expected, 2}});
    chain.push_back({"≤ (8/5 + 2/6) × LP", "the worst block", {Phase::Expected, 3}, Inequality::Basis::Cited});
    tellGuarantee(
        story, chain,
        {"Add up both nets: on any drawing of unit squares with any line allowed, random thresholds cost at most 29/15 "
         "× LP on average.",
         "The best thresholds are no worse than that average, and the method finds them by trying each outcome."});
}

} // namespace

MethodWording netsWording(const Incidence& incidence) {
    const bool squares = incidence.continuous && incidence.kind == Kind::UnitSquares;
    return {
        .title = "Nets",
        .authors = "Elbassioni and Ray",
        .source = "Elbassioni and Ray, section 3",
        .scope = squares ? "any drawing of unit squares with any line allowed" : "any drawing",
        .thresholds =
            "Each shape gets a sum from each direction, shown as a bracket in the margin. The thresholds test those.",
        .thresholdsInFull = "Two thresholds, drawn across the margins, will split the shapes between the "
                            "directions: τx is for the sums "
                            "x(r), and τy for y(r). A bracket in a margin is a shape's projection, drawn at about "
                            "the height of its sum.",
        .codeChoose = "choose τx, and τy = 1 − τx",
        .codeRound = "sort: x(r) ≥ τx, y(r) ≥ τy",
        .codeNets = "build a net on each axis",
        .tellProof = squares ? tellProofForUnitSquares : tellProofForAnyShapes};
}

} // namespace stablab

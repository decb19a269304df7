#include "app/teaching/proof.h"
#include "solver/bounds/known.h"
#include "solver/rounding/threshold_density.h"
#include "solver/theory/four_draws.h"

namespace stablab {
namespace {

void tellFixedThresholds(Narration& story) {
    const PerAxis<Rational>& start = fourDraws().draws.front();
    const std::vector knobs{thresholdKnob(Axis::X, start.x.toDouble()), thresholdKnob(Axis::Y, start.y.toDouble())};
    Step& pay =
        addChartStep(story, {Phase::Pay}, Chart::VerticalPay, "Split the bound among the lines",
                     "The highest pay bounds cost ÷ LP. Per unit of its value v, a vertical line pays:",
                     {"The bound is a sum over the lines. One that is taken adds 1, which is 1/v times its value v.",
                      "Any other adds v ÷ ε to its net's bound. For a vertical line, ε = 1 − τy.",
                      "If no line pays more than c times its value, the cost is at most c × LP."});
    pay.formula = {"{1/v} if it is taken", "{1/(1 − τy)} if not"};
    pay.reveal.knobs = knobs;

    Step& fixed = addChartStep(
        story, {Phase::Random}, Chart::Pay, "Fixed thresholds cannot prove less than 2",
        "Wherever they slide, the vertical lines' spike or the horizontal lines' plateau reaches 2.",
        {"A vertical line of value just τx pays 1/τx. A horizontal line that is not taken pays 1/(1 − τx).",
         "The first is at least 2 if τx ≤ 1/2, and the second if τx ≥ 1/2.",
         "So whatever thresholds are fixed in advance, there are values that pay at least 2."});
    fixed.formula = {"τx ≤ 1/2: {1/τx} ≥ 2", "τx ≥ 1/2: [1/(1 − τx)] ≥ 2"};
    fixed.reveal.knobs = knobs;
    fixed.poll = {"Horizontal lines have such a curve too. Which thresholds keep both curves below 2?",
                  {"Both Low", "Both High", "One of Each", "None"},
                  3,
                  "One of 1/τx and 1/(1 − τx) is always at least 2."};
}

void tellFourDraws(Narration& story) {
    const QString ratio = fractionText(fourDraws().ratio);
    addChartStep(
        story, {Phase::Draws, 0}, Chart::FourDraws, "So draw one of four pairs at random",
        "Each (τx, τy) has chance 1/4, and gives the vertical lines a curve. No value is on two spikes.",
        {"Draw (τx, τy) from four pairs, each with probability 1/4.",
         "Each still has a bad value, but a line has only one value, and that cannot be the worst for all four."});
    addChartStep(
        story, {Phase::Draws, 1}, Chart::FourMean, "Their mean stays below 2",
        "Where one curve is high, others are low. The pairs are symmetric, so horizontal lines pay alike.",
        {QString("On average over the four draws, a vertical line pays at most %1 times its value, whatever that is.")
             .arg(ratio),
         "Swapping τx and τy gives the same four pairs, so the same holds for a horizontal line."})
            .formula
        << QString("mean ≤ %1 < 2").arg(ratio);
    addChartStep(story, {Phase::Draws, 2}, Chart::FourTable, "Check it by hand",
                 "Between these values of v, no spike starts and 1/v falls. So the worst is among them.",
                 {"A cell is 1/v if v reaches that draw's τx, and otherwise 1/(1 − τy).",
                  "Between two thresholds no further draw takes the line, and 1/v falls. So the mean is largest in one "
                  "of these rows."});
}

void tellPapersDraws(Narration& story) {
    const ThresholdDensity paper;
    addChartStep(
        story, {Phase::Expected}, Chart::PaperMean, "More draws flatten the curve",
        "Elbassioni and Ray draw from a whole range of pairs. A computer finds better draws still.",
        {QString("The paper draws one threshold from %1 to %2, more often near %2. The other falls along a curve from "
                 "%3 to %2 as "
                 "the first rises, and a coin says which is τx.")
             .arg(decimal(paper.alpha, 2), decimal(paper.beta, 2), decimal(paper.h(paper.alpha), 2)),
         QString("The mean is then an integral, which is computed here and never passes %1.").arg(story.ratio()),
         "The page What Is Known has the draws that an LP finds."})
        .formula = {"their paper: " + story.ratio(),
                    "by computer: " + ratioBoundText(foundSegmentsRatio, Claim::AtMost)};
}

void tellSegmentsProof(Narration& story) {
    tellComb(story);
    tellBound(story, "Lines taken count in full. Each net costs at most the values of the rest, over its ε.",
              {"cost ≤ taken", "+ {vertical rest ÷ (1 − τy)}", "+ [horizontal rest ÷ (1 − τx)]"});
    tellFixedThresholds(story);
    tellFourDraws(story);
    tellPapersDraws(story);
    std::vector<Inequality> chain = bestBeatsTheMean();
    chain.back().step = {Phase::Draws};
    chain.push_back(byTheComb(story, "≤ mean bound"));
    chain.push_back({QString("≤ %1 × LP").arg(fractionText(fourDraws().ratio)), "four draws", {Phase::Draws, 2}});
    chain.push_back({QString("or %1 × LP").arg(story.ratio()),
                     "the paper's draws",
                     {Phase::Expected},
                     Inequality::Basis::Computed});
    tellGuarantee(
        story, chain,
        {QString("Add up all the lines: on any drawing of segments, the paper's random thresholds cost at most %1 × LP "
                 "on average.")
             .arg(story.ratio()),
         "The best thresholds are no worse than that average, and the method finds them by trying each outcome."});
}

} // namespace

MethodWording segmentsWording(const Incidence& /*incidence*/) {
    return {.title = "Segments",
            .authors = "Elbassioni and Ray",
            .source = "Elbassioni and Ray, section 2",
            .scope = "any drawing of segments",
            .thresholds = "Each direction has its own: the rule across its bars.",
            .thresholdsInFull = "A threshold is the value from which a line is rounded up to a whole one. The vertical "
                                "lines have τx and the "
                                "horizontal ones τy: the rules across the bars.",
            .codeChoose = "choose thresholds τx and τy",
            .codeRound = "take lines whose v reaches τ",
            .codeNets = "build nets for the rest",
            .tellProof = tellSegmentsProof};
}

} // namespace stablab

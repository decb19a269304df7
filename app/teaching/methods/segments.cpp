#include "app/teaching/proof.h"
#include "solver/bounds/known.h"
#include "solver/rounding/threshold_density.h"
#include "solver/theory/four_draws.h"

namespace stablab {
namespace {

void tellFixedThresholds(Narration& story) {
    const PerAxis<Rational>& start = fourDraws().draws.front();
    const std::vector knobs{thresholdKnob(Axis::X, start.x.toDouble()), thresholdKnob(Axis::Y, start.y.toDouble())};
    Step& pay = addChartStep(story, {Phase::Pay}, Chart::VerticalPay, "Charge the bound to the lines",
                             "In the bound, a line of value v counts 1 if it is taken, and v/ε if not. Divide that by "
                             "v, and call it the line's charge. If no charge exceeds c, the bound is at most c × LP. "
                             "The chart shows a vertical line's charge for one example of a pair, and is pink above 2.",
                             {"A line that is taken adds 1 to the bound, which is 1/v times its value.",
                              "Any other line adds v/ε to the bound of its ε-net. For a vertical line, ε = 1 − τy."});
    pay.formula = {"{1/v} if v ≥ τx", "{1/(1 − τy)} otherwise"};
    pay.reveal.knobs = knobs;

    Step& fixed = addChartStep(story, {Phase::Random}, Chart::Pay, "Fixed thresholds cannot prove less than 2",
                               "A vertical line of value just τx is charged 1/τx. A horizontal line that is not taken "
                               "is charged 1/(1 − τx). Whatever τx is, one of these two charges is at least 2.",
                               {"So whatever thresholds are fixed in advance, some values are charged at least 2."});
    fixed.formula = {"if τx ≤ 1/2, then {1/τx} ≥ 2", "otherwise [1/(1 − τx)] > 2"};
    fixed.reveal.knobs = knobs;
    fixed.poll = {"Horizontal lines have such a curve too. Which thresholds keep both curves below 2?",
                  {"Both Low", "Both High", "One of Each", "None"},
                  3,
                  "One of 1/τx and 1/(1 − τx) is always at least 2."};
}

void tellFourDraws(Narration& story) {
    const QString ratio = fractionText(fourDraws().ratio);
    addChartStep(story, {Phase::Draws, 0}, Chart::FourDraws, "So choose one of four pairs at random",
                 "These pairs (τx, τy) are chosen to be easy to check. Each has probability 1/4, and gives a vertical "
                 "line one curve of charges. Each curve peaks at its own τx, so no value is at the peak of all four.",
                 {"A line has only one value, which is fixed before the pair is chosen."});
    addChartStep(story, {Phase::Draws, 1}, Chart::FourMean, "The expected charge stays below 2",
                 "This curve is the average of the four. Swapping τx and τy gives the same four pairs, so a horizontal "
                 "line has the same expected charge.",
                 {QString("Whatever its value, a line's expected charge is at most %1.").arg(ratio)})
            .formula
        << QString("E(charge) ≤ %1 < 2").arg(ratio);
    addChartStep(
        story, {Phase::Draws, 2}, Chart::FourTable, "Five values are enough to check that",
        "Each cell is a line's charge for one pair. As v grows from one row's value towards the next, the same pairs "
        "take the line, and their charge 1/v falls. So the largest expected charge is in one of these rows.",
        {"A cell is 1/v if v reaches that pair's τx, and otherwise 1/(1 − τy)."});
}

void tellPapersDraws(Narration& story) {
    const ThresholdDensity paper;
    addChartStep(
        story, {Phase::Expected}, Chart::PaperMean, "A whole range of pairs lowers the curve",
        QString("In place of four pairs, Elbassioni and Ray draw one threshold from the whole range %1 to %2, more "
                "often near %2. The other falls from %3 to %2 as the first rises, and a coin says which is τx. Their "
                "paper has the formulas. The expected charge is then an integral, which a computer has plotted here.")
            .arg(decimal(paper.alpha, 2), decimal(paper.beta, 2), decimal(paper.h(paper.alpha), 2)),
        {QString("A distribution that an LP finds by computer lowers the figure to %1.")
             .arg(ratioBoundText(foundSegmentsRatio, Claim::AtMost))})
            .formula
        << "E(charge) ≤ " + story.ratio();
}

void tellSegmentsProof(Narration& story) {
    tellComb(story);
    tellBound(story,
              "The lines that were taken count in full. The comb bounds each ε-net. Here the two sums are only over "
              "the lines that were not taken, since no taken line meets a segment that is left.",
              {story.measure() + " ≤ taken",
               QString("+ {(%1)/(1 − τy)} + [(%2)/(1 − τx)]").arg(story.total(Axis::X), story.total(Axis::Y))});
    tellFixedThresholds(story);
    tellFourDraws(story);
    tellPapersDraws(story);
    std::vector<Inequality> chain = bestBeatsTheExpectation(story, {Phase::Draws});
    chain.push_back(byTheComb(story, "≤ E(bound)"));
    chain.push_back({QString("≤ %1 × LP").arg(story.ratio()),
                     QString("The paper's whole range of pairs gives this. The four pairs give %1.")
                         .arg(fractionText(fourDraws().ratio)),
                     {Phase::Expected},
                     Inequality::Basis::Computed});
    tellGuarantee(story, chain, {"The method finds the best thresholds by trying pairs of the lines' values."});
}

} // namespace

MethodWording segmentsWording(const Incidence& /*incidence*/) {
    return {.title = "Segments",
            .authors = "Elbassioni and Ray",
            .source = "Elbassioni and Ray, section 2",
            .scope = "any drawing of segments",
            .thresholds =
                "A line is rounded up to a whole line if its value reaches a threshold. The vertical lines have the "
                "threshold τx, and the horizontal lines have τy. Each is drawn as a rule across the bars.",
            .codeChoose = "choose thresholds τx and τy",
            .codeRound = "take lines whose v reaches τ",
            .codeNets = "stab the rest with ε-nets",
            .tellProof = tellSegmentsProof};
}

} // namespace stablab

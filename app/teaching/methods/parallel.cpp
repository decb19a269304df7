#include "app/teaching/proof.h"

namespace stablab {
namespace {

/// That of the lines along the segments.
Axis thresholdAxis(const Incidence& incidence) {
    return incidence.kind == Kind::VerticalSegments ? Axis::X : Axis::Y;
}

void tellParallelProof(Narration& story) {
    const Axis along = thresholdAxis(story.incidence);
    const Axis across = other(along);
    tellComb(story);
    tellBound(story, "The lines taken count in full. The net costs at most its values over ε = 1 − τ.",
              {"cost ≤ taken", byAxis(across, "+ {∑ vertical ÷ (1 − τy)}", "+ [∑ horizontal ÷ (1 − τx)]")});

    Step& pay = addChartStep(
        story, {Phase::Pay}, Chart::Pay, "With a fixed τ, some line pays double",
        "What a line adds to the bound, over its value v, is its pay. The highest pay bounds cost ÷ LP.",
        {"The bound is a sum over the lines. One that is taken adds 1, which is 1/v times its value, and so up to 1/τ.",
         "A line across the segments adds 1/(1 − τ) times its value.",
         "A low τ makes the first dear, and a high one the second. They cross at τ = 1/2, where both are 2."});
    pay.formula = {tinted(along, "taken: 1/v"), tinted(across, "in the net: 1/(1 − τ)")};
    pay.reveal.knobs = {thresholdKnob(along, 0.4)};
    pay.poll = {"A low τ takes small values in full, and a high τ makes the net dear. What is the least factor that a "
                "fixed τ proves?",
                {"1", "3/2", "2"},
                2,
                "One of 1/τ and 1/(1 − τ) is always at least 2."};

    addChartStep(
        story, {Phase::Random}, Chart::PayOverTau, "So draw τ evenly from 0 to ρ",
        "A line's pay at all those τ makes an area. Choose ρ so that no area exceeds 1.",
        {"A line along the segments pays 1/v while τ ≤ v, and nothing beyond: an area of at most 1.",
         "A line across them pays 1/(1 − τ). Up to ρ, that is an area of ln(1/(1 − ρ)), which is 1 at ρ = 1 − 1/e."})
        .formula = {tinted(across, "ln(1/(1 − ρ))") + " = 1", "ρ = 1 − 1/e ≈ 0.632"};
    addChartStep(story, {Phase::Expected}, Chart::PayLevelled, "On average, no line pays more than 1/ρ",
                 "Spread the area 1 over the width ρ.",
                 {"The mean of a payment is its area over the width ρ of the draw.",
                  "So lines of both directions pay at most 1/ρ times their value.",
                  story.weighted ? "Each line counts times its weight." : ""})
            .formula
        << "1/ρ = " + story.ratio();

    std::vector<Inequality> chain = bestBeatsTheMean();
    chain.push_back(byTheComb(story, "≤ mean bound"));
    chain.push_back({"≤ e/(e−1) × LP", "equal areas", {Phase::Expected}});
    tellGuarantee(story, chain,
                  {"Add up all the lines: on any drawing of parallel segments, a random threshold costs at most "
                   "e/(e−1) × LP on average.",
                   "The best one is no worse than that average, and the method finds it by trying each outcome."});
}

} // namespace

MethodWording parallelWording(const Incidence& incidence) {
    const Axis along = thresholdAxis(incidence);
    return {.title = "Parallel",
            .authors = "Kovaleva and Spieksma",
            .source = "Kovaleva and Spieksma",
            .scope = "any drawing of parallel segments",
            .thresholds =
                "All segments run one way. Only the lines along them have a threshold: the rule across their bars.",
            .thresholdsInFull = byAxis(
                along,
                "A threshold is the value from which a line is rounded up to a whole one. Only the vertical lines, "
                "which run along the segments, face one: the rule across their bars.",
                "A threshold is the value from which a line is rounded up to a whole one. Only the horizontal lines, "
                "which run along the segments, face one: the rule across their bars."),
            .codeChoose = byAxis(along, "choose the threshold τx", "choose the threshold τy"),
            .codeRound = byAxis(along, "take vertical lines with v ≥ τx", "take horizontal lines with v ≥ τy"),
            .codeNets = byAxis(along, "horizontal net for the rest", "vertical net for the rest"),
            .tellProof = tellParallelProof};
}

} // namespace stablab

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
    tellBound(
        story,
        QString("The lines that were taken count in full. The segments that are left need one ε-net, with ε = 1 − %1.")
            .arg(tauName(along)),
        {QString("%1 ≤ taken + %2")
             .arg(story.measure(), tinted(across, QString("(%1)/(1 − %2)").arg(story.total(across), tauName(along))))});

    Step& pay = addChartStep(
        story, {Phase::Pay}, Chart::Pay, "A fixed threshold cannot prove less than 2",
        "In that bound, a line of value v counts 1 if it is taken, and a line across the segments counts v/(1 − τ). "
        "Divide that by v, and call it the line's charge. If no charge exceeds c, the bound is at most c × LP. The "
        "chart has one τ as an example. With any τ, one of the two charges can reach 2, where the pink begins.",
        {"A line that is taken adds 1 to the bound, which is up to 1/τ times its value.",
         "A low τ makes that charge high, and a high τ the other. They cross at τ = 1/2, where both are 2."});
    pay.formula = {tinted(along, "a line that is taken: 1/v"), tinted(across, "a line across: 1/(1 − τ)")};
    pay.reveal.knobs = {thresholdKnob(along, 0.4)};
    pay.poll = {"A low τ takes small values in full, and a high τ makes the ε-net dear. What is the least factor that "
                "a fixed τ proves?",
                {"1", "3/2", "2"},
                2,
                "One of 1/τ and 1/(1 − τ) is always at least 2."};

    addChartStep(story, {Phase::Random}, Chart::PayOverTau, "So choose τ uniformly at random from 0 to ρ",
                 "Plot a line's charge against τ. A line along the segments is charged 1/v while τ ≤ v, which is an "
                 "area of at most 1. For a line across them, we choose ρ so that the area is 1 too.",
                 {"That area is the integral of 1/(1 − τ) from 0 to ρ."})
        .formula = {tinted(across, "ln 1/(1 − ρ)") + " = 1", "ρ = 1 − 1/e ≈ 0.632"};
    addChartStep(story, {Phase::Expected}, Chart::PayLevelled, "No line's expected charge exceeds 1/ρ",
                 "Since τ is uniform, a line's expected charge is its area divided by the width ρ. So the expected "
                 "bound is at most 1/ρ times the total of all the values.",
                 {story.weighted ? "Each line counts times its weight." : ""})
            .formula
        << "1/ρ = " + story.ratio();

    std::vector<Inequality> chain = bestBeatsTheExpectation(story, {Phase::Random});
    chain.push_back(byTheComb(story, "≤ E(bound)"));
    chain.push_back({"≤ e/(e−1) × LP", "No line's expected charge exceeds e/(e−1).", {Phase::Expected}});
    tellGuarantee(story, chain, {"The method finds the best threshold by trying each of the lines' values."});
}

} // namespace

MethodWording parallelWording(const Incidence& incidence) {
    const Axis along = thresholdAxis(incidence);
    return {.title = "Parallel",
            .authors = "Kovaleva and Spieksma",
            .source = "Kovaleva and Spieksma",
            .scope = "any drawing of parallel segments",
            .thresholds = byAxis(
                along,
                "All the segments are vertical, so each lies on one vertical line. Such a line is rounded up to a "
                "whole line if its value reaches the threshold τx, which is drawn as a rule across the bars.",
                "All the segments are horizontal, so each lies on one horizontal line. Such a line is rounded up to a "
                "whole line if its value reaches the threshold τy, which is drawn as a rule across the bars."),
            .codeChoose = byAxis(along, "choose the threshold τx", "choose the threshold τy"),
            .codeRound = byAxis(along, "take vertical lines with v ≥ τx", "take horizontal lines with v ≥ τy"),
            .codeNets = "stab the rest with an ε-net",
            .tellProof = tellParallelProof};
}

} // namespace stablab

#include "app/teaching/proof.h"

namespace stablab {
namespace {

void tellHalfProof(Narration& story) {
    tellComb(story);
    tellBound(
        story, "Both ε-nets have ε = 1/2, so each costs at most twice the values of its direction.",
        {QString("%1 ≤ {2 %2} + [2 %3]").arg(story.measure(), story.total(Axis::X), story.total(Axis::Y)), "= 2 × LP"});
    tellGuarantee(story,
                  {{story.measure() + " of both ε-nets"},
                   byTheComb(story, QString("≤ {(%1)/ε} + [(%2)/ε]").arg(story.total(Axis::X), story.total(Axis::Y))),
                   {"= 2 × LP", "Both ε-nets have ε = 1/2.", {Phase::Bound}}},
                  {"The table compares the guarantee with what happened on this drawing."});
}

} // namespace

MethodWording halfWording(const Incidence& /*incidence*/) {
    return {.title = "Half",
            .authors = "Gaur, Ibaraki and Krishnamurti",
            .source = "Gaur, Ibaraki and Krishnamurti",
            .scope = "any drawing",
            .thresholds =
                "Each shape has x(r) + y(r) ≥ 1, so at least one of these two sums reaches 1/2. So 1/2 is the "
                "threshold. Each small square in a margin is one shape's sum, and is filled if it reaches 1/2.",
            .codeChoose = "fix both thresholds at 1/2",
            .codeRound = "sort shapes by y(r) ≥ 1/2",
            .codeNets = "stab each group with an ε-net",
            .tellProof = tellHalfProof};
}

} // namespace stablab

#include "app/teaching/proof.h"

namespace stablab {
namespace {

void tellHalfProof(Narration& story) {
    tellComb(story);
    tellBound(story, "Both nets have ε = 1/2, so each costs at most twice its values.",
              {"cost ≤ {2 ∑ vertical}", "+ [2 ∑ horizontal]", "= 2 × LP"});
    tellGuarantee(story,
                  {{"cost of both nets"}, byTheComb(story, "≤ ∑ values ÷ ε"), {"= 2 × LP", "ε = 1/2", {Phase::Bound}}},
                  {"Both nets have ε = 1/2, so on any drawing the bound is twice the sum of all the values: 2 × LP."});
}

} // namespace

MethodWording halfWording(const Incidence& /*incidence*/) {
    return {
        .title = "Half",
        .authors = "Gaur, Ibaraki and Krishnamurti",
        .source = "Gaur, Ibaraki and Krishnamurti",
        .scope = "any drawing",
        .thresholds = "Since x(r) + y(r) ≥ 1, one of the two reaches 1/2. The brackets in the margins show these sums.",
        .thresholdsInFull =
            "Each shape has x(r) + y(r) ≥ 1, so one of its two sums is at least 1/2. That is the threshold, the rule "
            "in each margin. A bracket there is a shape's projection, drawn at about the height of its sum.",
        .codeChoose = "fix both thresholds at 1/2",
        .codeRound = "sort shapes by y(r) ≥ 1/2",
        .codeNets = "build a net on each axis",
        .tellProof = tellHalfProof};
}

} // namespace stablab

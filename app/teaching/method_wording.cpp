#include "app/teaching/method_wording.h"

#include "app/files/phrases.h"

#include <cmath>
#include <numbers>

namespace stablab {

MethodWording wordingOf(const Method& method, Kind kind) {
    static constexpr std::array<MethodWording, 4> wordings{{
        {"half", "Half", "Gaur, Ibaraki and Krishnamurti", "Gaur, Ibaraki and Krishnamurti",
         "Each shape has x(r) + y(r) ≥ 1, so one of its two sums is at least 1/2. That is the threshold, the rule "
         "in each margin. A bracket there is a shape's projection, drawn at about the height of its sum.",
         "fix both thresholds at 1/2", "sort shapes by y(r) ≥ 1/2", "build a net on each axis"},
        {"parallel", "Parallel", "Kovaleva and Spieksma", "Kovaleva and Spieksma",
         "A threshold is the value from which a line is rounded up to a whole one. Only the horizontal lines, which "
         "run along the segments, face one: the rule across their bars.",
         "choose the threshold τy", "take horizontal lines with v ≥ τy", "vertical net for the rest"},
        {"segments", "Segments", "Elbassioni and Ray", "Elbassioni and Ray, section 2",
         "A threshold is the value from which a line is rounded up to a whole one. The vertical lines have τx and the "
         "horizontal ones τy: the rules across the bars.",
         "choose thresholds τx and τy", "take lines whose v reaches τ", "build nets for the rest"},
        {"nets", "Nets", "Elbassioni and Ray", "Elbassioni and Ray, section 3",
         "Two thresholds, drawn across the margins, will split the shapes between the directions: τx is for the sums "
         "x(r), and τy for y(r). A bracket in a margin is a shape's projection, drawn at about the height of its sum.",
         "choose τx, and τy = 1 − τx", "sort: x(r) ≥ τx, y(r) ≥ τy", "build a net on each axis"},
    }};
    for (MethodWording wording : wordings) {
        if (method.name() != wording.name)
            continue;
        if (method.freedom(kind) == Freedom::OnlyX) {
            wording.thresholds =
                "A threshold is the value from which a line is rounded up to a whole one. Only the vertical lines, "
                "which run along the segments, face one: the rule across their bars.";
            wording.codeChoose = "choose the threshold τx";
            wording.codeRound = "take vertical lines with v ≥ τx";
            wording.codeNets = "horizontal net for the rest";
        }
        return wording;
    }
    return {method.name().data(),      method.name().data(),     "", "", "", "choose the thresholds",
            "round by the thresholds", "build nets for the rest"};
}

QString whyNotApplicable(const Method& method, const Incidence& incidence) {
    if (incidence.kind == Kind::Segments)
        return QString("The method “%1” needs segments that are all horizontal or all vertical, and this drawing has "
                       "segments of both directions.")
            .arg(nameOf(method));
    return QString(method.appliesTo(Kind::Segments)
                       ? "The method “%1” needs segments only, and this drawing has shapes with an area."
                       : "The method “%1” needs segments that are all horizontal or all vertical, and this drawing has "
                         "shapes with an area.")
        .arg(nameOf(method));
}

QString scopeOf(const Method& method, const Incidence& incidence) {
    if (method.guarantee(incidence) >= 2)
        return "any drawing";
    if (method.sortsShapes())
        return "any drawing of unit squares with any line allowed";
    return method.appliesTo(Kind::Segments) ? "any drawing of segments" : "any drawing of parallel segments";
}

QString guaranteeText(double ratio) {
    if (std::abs(ratio - std::numbers::e / (std::numbers::e - 1)) < 1e-9)
        return "e/(e−1)";
    return guessedFraction(ratio, 4, Claim::AtMost);
}

} // namespace stablab

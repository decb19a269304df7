#include "app/teaching/method_wording.h"

#include "app/files/phrases.h"

#include <cmath>
#include <numbers>

namespace stablab {

MethodWording wordingOf(const Method& method) {
    static constexpr std::array<MethodWording, 4> wordings{{
        {"half", "Half", "Gaur, Ibaraki and Krishnamurti",
         "Each shape gets at least 1 from the two axes together, so one of them gives it at least 1/2.",
         "fix both thresholds at 1/2", "sort shapes by y(r) ≥ 1/2", "cheapest net on each axis"},
        {"parallel", "Parallel", "Kovaleva and Spieksma",
         "Only the {along} lines, which run along the segments, face a threshold.", "choose {τ}",
         "take {along} lines ≥ {τ}", "{across} net for the rest"},
        {"segments", "Segments", "Elbassioni and Ray, section 2",
         "They are the dark lines across the bars: a line whose bar reaches its threshold will be taken.",
         "choose τx and τy", "take lines with x ≥ τx or y ≥ τy", "cheapest nets across the rest"},
        {"nets", "Nets", "Elbassioni and Ray, section 3",
         "They apply to the shapes: the margins now show each shape's projection at the height of its sum x(r) or "
         "y(r).",
         "choose τx, and τy = 1 − τx", "sort: x(r) ≥ τx, y(r) ≥ τy", "cheapest net on each axis"},
    }};
    for (const MethodWording& wording : wordings)
        if (method.name() == wording.name)
            return wording;
    return {method.name().data(),      method.name().data(),        "", "", "choose the thresholds",
            "round by the thresholds", "cheapest nets for the rest"};
}

QString fillIn(const char* text, const Method& method, Kind kind) {
    const Axis along = method.freedom(kind) == Freedom::OnlyX ? Axis::X : Axis::Y;
    return QString::fromUtf8(text)
        .replace("{τ}", tauName(along))
        .replace("{along}", directionName(along))
        .replace("{across}", directionName(other(along)));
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

QString guaranteeText(double ratio) {
    if (std::abs(ratio - std::numbers::e / (std::numbers::e - 1)) < 1e-9)
        return "e/(e−1)";
    return guessedFraction(ratio, 3);
}

} // namespace stablab

#include "app/teaching/choosing.h"

#include "app/files/phrases.h"
#include "solver/rounding/draws.h"
#include "solver/theory/distribution.h"

namespace stablab {

namespace {

/// Returns ByMethod if `linked` is the method's default, so that the setting does not carry over to another method.
Link linkFor(const Resolved& now, bool linked) {
    return linked == (now.freedom == Freedom::Complementary) ? Link::ByMethod : linked ? Link::On : Link::Off;
}

} // namespace

RoundingChoices withMethod(const Resolved& now, const Method* method) {
    RoundingChoices choices = now.choices;
    choices.method = method != nullptr ? nameOf(*method) : QString();
    choices.drawn = false;
    if (choices.link == Link::Unstated && choices.breaksComplement())
        choices.link = linkFor(now, now.linked);
    return choices;
}

RoundingChoices withThreshold(const Resolved& now, Axis axis, double tau) {
    if (!uses(now.freedom, axis))
        return now.choices;
    if (now.linked)
        return withThresholds(now, linkedThresholds(now.method(), axis, now.method().nearestWithPartner(tau)));
    return withThresholds(now, Thresholds::oriented(axis, tau, now.rounding.tau[other(axis)]));
}

RoundingChoices withThresholds(const Resolved& now, Thresholds tau) {
    RoundingChoices choices = now.choices;
    for (const Axis axis : axes)
        if (uses(now.freedom, axis))
            choices.tau[axis] = tau[axis];
    choices.drawn = false;
    if (now.method().partner(0.5) || choices.link == Link::Unstated)
        choices.link = linkFor(now, now.linked && obeysLink(now.method(), tau));
    return choices;
}

RoundingChoices withNextOutcome(const Resolved& now, Axis axis, int direction) {
    const Cells cells = outcomesAlong(now, axis);
    const int cell = cells.cellOf(now.rounding.tau[axis]) + direction;
    return cell >= 0 && cell < cells.count() ? withThreshold(now, axis, cells.inside(cell)) : now.choices;
}

RoundingChoices withBestThresholds(const Resolved& now) {
    return {.method = now.choices.method,
            .prune = now.choices.prune,
            .betterDraws = now.choices.betterDraws,
            .solution = now.choices.solution};
}

RoundingChoices withDrawnThresholds(const Resolved& now, double uniform) {
    if (now.freedom == Freedom::None)
        return now.choices;
    RoundingChoices choices =
        withThresholds(now, drawnThresholds(now.choices, now.method(), now.solved->incidence().kind, uniform));
    choices.drawn = true;
    return choices;
}

RoundingChoices withLink(const Resolved& now, bool linked) {
    RoundingChoices choices = now.choices;
    if (!now.method().partner(0.5))
        return choices;
    Thresholds tau = now.rounding.tau;
    if (linked && !obeysLink(now.method(), tau))
        tau = linkedThresholds(now.method(), Axis::X, now.method().nearestWithPartner(tau.x));
    if (tau != now.rounding.tau || now.rounding.origin == ThresholdOrigin::Given)
        choices = withThresholds(now, tau);
    choices.link = linkFor(now, linked);
    return choices;
}

Cells outcomesAlong(const Resolved& now, Axis axis) {
    return (now.linked ? linkedCellsOf : cellsOf)(now.method(), now.solved->relaxation(), axis);
}

Thresholds drawnThresholds(const RoundingChoices& choices, const Method& method, Kind kind, double uniform) {
    return choices.betterDraws && &method == &segmentsMethod() ? drawFrom(betterDraws(), uniform)
                                                               : method.randomThresholds(kind, uniform);
}

} // namespace stablab

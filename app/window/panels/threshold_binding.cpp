#include "app/window/panels/threshold_binding.h"

#include "app/figures/charts/chart.h"
#include "app/files/phrases.h"

namespace stablab {

std::optional<int> ThresholdBinding::knob() const {
    const std::vector<Knob> knobs = shows_ == Shows::ThePicture ? session_.picture().reveal.knobs : std::vector<Knob>();
    for (int index = 0; index < std::ssize(knobs); ++index)
        if (knobs[index].name == tauName(axis_))
            return index;
    return std::nullopt;
}

std::optional<double> ThresholdBinding::value() const {
    const Resolved* answer = session_.answer().get();
    if (answer == nullptr || answer->solved->incidence().spans.empty())
        return std::nullopt;
    if (const std::optional<int> index = knob())
        return session_.picture().reveal.knobs[*index].value;
    if (shows_ == Shows::ThePicture && (session_.progress().hidesAnswer() || !session_.deck().slide().showsDrawing() ||
                                        ignoresThresholds(session_.picture().reveal.chart)))
        return std::nullopt;
    return uses(answer->freedom, axis_) ? std::optional(answer->rounding.tau[axis_]) : std::nullopt;
}

void ThresholdBinding::set(double tau) const {
    if (const std::optional<int> index = knob())
        return session_.turnKnob(*index, tau);
    showTheEffect();
    session_.choose(withThreshold, axis_, tau);
}

void ThresholdBinding::step(int direction) const {
    if (knob())
        return session_.stepThreshold(axis_, direction);
    showTheEffect();
    session_.choose(withNextOutcome, axis_, direction);
}

/// The first steps have no thresholds yet, so a slider would seem to do nothing there.
void ThresholdBinding::showTheEffect() const {
    if (shows_ == Shows::ThePicture && session_.attempt() == nullptr && !session_.step().reveal.rules)
        session_.goOnTo(session_.lesson().result, false);
}

Cells ThresholdBinding::outcomes() const {
    return knob() || !value() || !session_.picture().reveal.values ? Cells() : outcomesAlong(*session_.answer(), axis_);
}

} // namespace stablab

#pragma once

#include "app/teaching/resolve.h"
#include "solver/rounding/outcomes.h"

namespace stablab {

// What the commands do to the choices. Each takes the answer on show, and returns the choices for the next one.

/// Null chooses the default of the drawing's kind. The thresholds stay, so going back to a method finds them again.
RoundingChoices withMethod(const Resolved& now, const Method* method);
/// Moves the other threshold too if they are linked. A threshold that the method does not use stays as it is.
RoundingChoices withThreshold(const Resolved& now, Axis axis, double tau);
/// Breaks the link unless the thresholds obey it.
RoundingChoices withThresholds(const Resolved& now, Thresholds tau);
/// Moves one threshold to the next outcome up (+1) or down (−1).
RoundingChoices withNextOutcome(const Resolved& now, Axis axis, int direction);
RoundingChoices withBestThresholds(const Resolved& now);
/// `uniform` is a random number from 0 to 1.
RoundingChoices withDrawnThresholds(const Resolved& now, double uniform);
RoundingChoices withLink(const Resolved& now, bool linked);

/// The outcomes along one slider, as the link stands.
Cells outcomesAlong(const Resolved& now, Axis axis);
/// The thresholds that a number from 0 to 1 draws from the chosen distribution.
Thresholds drawnThresholds(const RoundingChoices& choices, const Method& method, Kind kind, double uniform);

} // namespace stablab

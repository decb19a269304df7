#pragma once

#include "app/teaching/narration.h"

// The steps that the methods' proofs share. Each method lists its own in methods/NAME.cpp.

namespace stablab {

Step& addChartStep(Narration& story, const LessonPlace& place, Chart chart, const QString& title,
                   const QString& caption, const QStringList& more);

/// Adds the steps that prove that a net costs at most its LP weight over ε. They are idle if no shape needs a net.
void tellComb(Narration& story);
/// Adds the step that sums the nets' bounds and the lines taken by threshold. `formula` states the sum in the method's
/// symbols.
void tellBound(Narration& story, const QString& caption, const QStringList& formula);
/// A threshold for the chart of a line's charge.
Knob thresholdKnob(Axis axis, double tau);

/// The start of a chain, for a proof that draws the thresholds at random in the step `draw`.
std::vector<Inequality> bestBeatsTheExpectation(const Narration& story, const LessonPlace& draw);
/// A line of the chain that the comb proves.
Inequality byTheComb(const Narration& story, const QString& relation);
/// The chain from the cost to a multiple of the LP, and from there to the optimum.
void tellGuarantee(Narration& story, std::vector<Inequality> chain, QStringList more);

} // namespace stablab

#pragma once

#include "app/teaching/narration.h"

// The steps that the methods' proofs share. Each method lists its own in methods/NAME.cpp.

namespace stablab {

/// A step that shows a chart.
Step& addChartStep(Narration& story, const LessonPlace& place, Chart chart, const QString& title,
                   const QString& caption, const QStringList& more);

/// Why a net costs at most its values over ε. With no shapes for a net, its steps are idle.
void tellComb(Narration& story);
/// The sum of that and the lines taken. `formula` has it in the method's symbols.
void tellBound(Narration& story, const QString& caption, const QStringList& formula);
/// A threshold for the chart of what a line pays.
Knob thresholdKnob(Axis axis, double tau);

/// The start of a chain, for a proof that draws the thresholds at random.
std::vector<Inequality> bestBeatsTheMean();
/// A line of the chain that the comb proves.
Inequality byTheComb(const Narration& story, const QString& relation);
/// The chain from the cost to a multiple of the LP, and from there to the optimum.
void tellGuarantee(Narration& story, std::vector<Inequality> chain, QStringList more);

} // namespace stablab

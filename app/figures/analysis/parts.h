#pragma once

#include "app/figures/analysis/page.h"
#include "app/teaching/explain.h"

namespace stablab {

/// The mean cost over all draws. It bounds the cost at the best thresholds.
inline QString expectationText(double cost) {
    return decimal(cost, 3, Claim::AtMost);
}

// What the pages share. Only this folder includes it.

AnalysisPage partitionPage();
AnalysisPage drawsPage();
AnalysisPage comparePage();
AnalysisPage oneThresholdPage();
AnalysisPage segmentsPage();
AnalysisPage distributionPage();
AnalysisPage limitPage();
AnalysisPage squaresPage();
AnalysisPage familiesPage();
AnalysisPage knownPage();

/// A slider for one number of the settings.
PageSlider sliderFor(double PageSettings::*number, const char* key, const QString& name, const QString& tip,
                     Range range, int steps);

/// Draws a message in the middle of an otherwise empty figure.
void addNote(Scene& scene, const QRectF& area, const QString& text, const Theme& theme);
/// The part of `area` between two shares of its width, and two of its height.
QRectF partOf(const QRectF& area, Range across, Range down = {0, 1});
} // namespace stablab

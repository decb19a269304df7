#pragma once

// Figures that illustrate the proofs of StabLab's own bounds on the integrality gap.

#include "app/figures/scene/theme.h"
#include "solver/bounds/known.h"

namespace stablab {

/// One way to divide (optimum − 1) lines between the two axes, and a square that those lines must miss.
struct Split {
    Split(const MassDesign& design, int verticalLines);

    PerAxis<int> lines;
    /// For each axis: the left endpoints of lines + 1 disjoint intervals, the left endpoint of the interval that no
    /// line stabs, and the least LP mass in any of those intervals.
    PerAxis<std::vector<int>> lefts;
    PerAxis<int> free;
    PerAxis<int> least;
};

void addSquaresWitness(Scene& scene, const QRectF& area, const MassDesign& design, const Split& split,
                       const Theme& theme);
void addSegmentsWitness(Scene& scene, const QRectF& area, const MassDesign& design, const Theme& theme);
void addWorstBlock(Scene& scene, const QRectF& area, const WorstFamily& worst, const Theme& theme);
void addLineCharges(Scene& scene, const QRectF& area, const GridDistribution& distribution, const Theme& theme);

} // namespace stablab

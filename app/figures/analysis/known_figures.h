#pragma once

// The reasons for StabLab's own bounds on the gap, as pictures.

#include "app/figures/scene/theme.h"
#include "solver/bounds/known.h"

namespace stablab {

/// One way to split one line too few between the axes, and the square that it misses.
struct Split {
    Split(const MassDesign& design, int verticalLines);

    PerAxis<int> lines;
    /// The left ends of one more disjoint interval than that, the one that stays free, and the least mass of them.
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

#pragma once

#include "geometry/random.h"
#include "solver/bounds/masses.h"
#include "solver/control.h"

namespace stablab {

/// Runs simulated annealing once, to find a design of unit squares with a large gap and an optimum of about `lines`.
MassDesign smallSquareDesign(int lines, Random& random, const Stop& stop);

struct MassSearch {
    MassDesign best;
    /// The gap that a design would approach as it used more and more copies of the blocks that were found.
    double limit = 0;
};

/// Searches for a design with a large gap by column generation. A block is a small design, and placing blocks side by
/// side adds their line counts in each case. An LP mixes the known blocks to maximise the least count per unit of mass.
/// Each round anneals a new block, scored by that LP's dual variables. The search ends after `rounds` rounds or when
/// `stop` is due.
///
/// The best design has an optimum of at most `mostLines`. `start` supplies `kind`, `side` and `whole`, and also a first
/// block if it has masses.
MassSearch searchMasses(const MassDesign& start, int mostLines, int rounds, Random& random, const Stop& stop);

} // namespace stablab

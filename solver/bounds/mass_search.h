#pragma once

#include "geometry/random.h"
#include "solver/bounds/masses.h"
#include "solver/control.h"

namespace stablab {

/// One run of annealing, for unit squares whose optimum is about `lines`.
MassDesign smallSquareDesign(int lines, Random& random, const Stop& stop);

struct MassSearch {
    MassDesign best;
    /// The gap that ever more copies of the blocks found would approach.
    double limit = 0;
};

/// Blocks of masses side by side add their counts. So an LP mixes blocks for the largest least count per mass, and a
/// new block is annealed against its duals, for `rounds` or until it is stopped. The best design has an optimum of at
/// most `mostLines`. `start` gives the kind, the side and the whole, and a first block if it has masses.
MassSearch searchMasses(const MassDesign& start, int mostLines, int rounds, Random& random, const Stop& stop);

} // namespace stablab

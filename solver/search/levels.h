#pragma once

#include "geometry/instance.h"
#include "geometry/random.h"
#include "solver/control.h"

// A search for unit squares with a large gap that never solves an LP or an integer programme.
//
// Choose the fractional solution first, as masses on each axis, and allow every square that gets 1 from them. Say that
// an axis has level ℓ at t if it has ℓ disjoint unit intervals of mass at least t each. If x has level a + 1 at t and y
// has level b + 1 at 1 − t, then a vertical and b horizontal lines leave one interval of each unstabbed, and so miss
// their square. So the optimum is at least K if that holds for every a + b = K − 1, and the LP is at most the total
// mass. Levels come from a greedy pass, so the masses can be annealed at some hundred thousand trials a second.

namespace stablab {

struct LevelDesign {
    struct Mass {
        int at = 0;
        int amount = 0;
    };
    /// A square's side is `side` steps of position, and it needs an amount of `whole`.
    int side = 4;
    int whole = 2;
    /// In order of position.
    PerAxis<std::vector<Mass>> masses;
    /// K.
    int optimum = 0;

    /// At most the gap of `squares()`.
    double gap() const;
    /// The squares that the argument above uses.
    Instance squares() const;
};

/// One run of annealing, for an optimum of at most `mostLines`.
LevelDesign annealLevels(int mostLines, Random& random, const Stop& stop);

} // namespace stablab

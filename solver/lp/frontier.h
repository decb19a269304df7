#pragma once

#include "solver/lp/guess.h"

// If few shapes have tight (binding) constraints, the LP is solved on a growing subset of the shapes. This file chooses
// the shapes to add, and builds the LP on the subset.

namespace stablab {

/// Estimates from the shapes' lengths whether only a small share of their constraints will be tight.
bool fewShapesBind(const Incidence& incidence);

/// Chooses shapes to add from among those whose `cover` is below `enough`. The most violated come first, and then the
/// shortest. The choice is spread along the axes to avoid near-duplicate constraints: about `density` chosen shapes may
/// overlap at a line. Shapes with a non-zero entry in `known` are skipped.
std::vector<ShapeId> lackingShapes(const Incidence& incidence, const PerShape<double>& cover,
                                   const PerShape<char>& known, double enough, int density);

/// The LP restricted to some of the shapes. Of lines that stab the same shapes of that subset, it needs only one.
class Subproblem {
public:
    /// Lines with a positive value in `start` are kept too, so that `start` can serve as a warm start.
    Subproblem(const Incidence& whole, std::vector<ShapeId> shapes, const Guess& start);

    /// Only its weights and spans are set.
    const Incidence& incidence() const { return part_; }
    const LineSet& lines() const { return lines_; }
    Guess restricted(const Guess& guess) const;
    Guess extended(const Guess& guess) const;

private:
    const Incidence& whole_;
    std::vector<ShapeId> shapes_;
    LineSet lines_;
    Incidence part_;
};

} // namespace stablab

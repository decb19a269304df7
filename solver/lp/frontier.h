#pragma once

#include "solver/lp/guess.h"

// Where few shapes bind, the LP is solved on a growing subset of them. These choose what to add.

namespace stablab {

/// Whether, going by the shapes' lengths, only a small share of them is likely to bind.
bool fewShapesBind(const Incidence& incidence);

/// Of the shapes with less than `enough`, the most lacking and then the shortest, spread over the lines so that they do
/// not all ask for the same thing. `density` is about how many may overlap at a line. Shapes marked in `known` are
/// passed over.
std::vector<ShapeId> lackingShapes(const Incidence& incidence, const PerShape<double>& cover,
                                   const PerShape<char>& known, double enough, int density);

/// An LP on some of the shapes, with only the lines that they can tell apart.
class Subproblem {
public:
    /// The lines that have a value in `start` are kept too, so that it can be carried over.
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

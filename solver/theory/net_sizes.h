#pragma once

#include "solver/rounding/outcomes.h"

// Section 3: the size ψ(τ) of the cheapest τ-net, and the blocks by which Lemma 3 bounds its mean.

namespace stablab {

/// ψ as a step function.
struct NetSizes {
    Cells cells;
    std::vector<double> sizes;
    /// False if there were too many steps and ψ was sampled.
    bool exact = true;

    /// ψ̄, the integral of ψ over (0, 1).
    double mean() const;
};

/// Computes ψ for the given shapes and the lines of one axis.
NetSizes netSizes(const Relaxation& relaxation, Axis axis, const std::vector<ShapeId>& shapes);

/// The length of a block, in units of the squares' side. This length gives the paper's ratio of 29/15.
inline constexpr int blockLength = 6;

/// The (length, δ)-shifted partition of one axis, in units of the squares' side.
struct BlockPartition {
    /// The coordinates of the first cut and from one cut to the next.
    double firstCut = 0;
    double spacing = 0;
    /// The shapes that lie within one block, and those that a cut crosses.
    std::vector<ShapeId> inside;
    std::vector<ShapeId> crossed;
    /// x(V′): the total LP value of the lines that are less than one square's side away from a cut.
    double nearCuts = 0;
};

/// The instance must be of unit squares.
BlockPartition partitionIntoBlocks(const Instance& instance, const Relaxation& relaxation, Axis axis, int length,
                                   double delta);

} // namespace stablab

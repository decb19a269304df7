#pragma once

#include "solver/bounds/certificate.h"
#include "solver/bounds/masses.h"

namespace stablab {

/// The ratio of `KnownBounds::distribution`, rounded up, for captions that are shown without waiting for the
/// certificate check.
inline constexpr double foundSegmentsRatio = 1.904;

/// The design with the largest gap that `searchMasses` has found, for UnitSquares or Segments.
MassDesign hardestDesign(Kind kind);

/// A family of seven levels whose γ exceeds the limit that the paper conjectures.
IntervalFamily counterexampleFamily();

/// Bounds on the integrality gap of continuous instances, in which any line may be used with weight 1.
/// `paperSquaresLower` is taken from the paper's example, and all the other bounds are computed.
struct KnownBounds {
    struct Witness {
        MassDesign design;
        int shapes = 0;
        /// A lower bound on the optimum, from `countingBound`.
        int optimum = 0;
        /// An upper bound on the LP's value.
        Rational lp;
        Rational gap() const { return optimum / lp; }
    };
    Witness squaresWitness;
    Witness segmentsWitness;
    WorstFamily family;
    GridDistribution distribution;
    double paperSquaresLower = 1.5;
    double paperSquaresUpper = 0;
    double paperSegmentsLower = 0;
    double paperSegmentsUpper = 0;

    int levels() const { return static_cast<int>(family.family.size()); }
    /// The upper bound γ(k + 1)/k for unit squares, where k is the number of levels. A block of length k needs at most
    /// k levels, and its squares reach one unit into the next block.
    Rational squaresUpper() const { return family.gamma * Rational(levels() + 1, levels()); }
};

inline constexpr int knownLevels = 7;

/// Computes both upper bounds, which takes a few seconds for `knownLevels` levels. Throws SolverError.
UpperBounds findUpperBounds(int levels, const std::function<void(double)>& progress = {});

/// Combines `upper` with the lower bounds from the witness instances and with the paper's bounds. Throws SolverError.
KnownBounds boundsWith(const UpperBounds& upper);

} // namespace stablab

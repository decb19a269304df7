#pragma once

#include "solver/bounds/certificate.h"
#include "solver/bounds/masses.h"

namespace stablab {

/// The ratio of `KnownBounds::distribution`, rounded up, for a caption that cannot wait for its check.
inline constexpr double foundSegmentsRatio = 1.904;

/// The design with the largest gap that `searchMasses` has found, for UnitSquares or Segments.
MassDesign hardestDesign(Kind kind);

/// Seven levels that are worth more than the limit which the paper conjectures.
IntervalFamily counterexampleFamily();

/// The integrality gap with unit weights and any line allowed. The paper's lower bound for squares is its example;
/// all else is computed.
struct KnownBounds {
    struct Witness {
        MassDesign design;
        int shapes = 0;
        /// By `countingBound`.
        int optimum = 0;
        /// At least the LP's value.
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
    /// Blocks of length k hold at most k levels, and reach 1 into the next block.
    Rational squaresUpper() const { return family.gamma * Rational(levels() + 1, levels()); }
};

inline constexpr int knownLevels = 7;

/// It takes a few seconds for `knownLevels`. Throws SolverError.
UpperBounds findUpperBounds(int levels, const std::function<void(double)>& progress = {});

/// Adds the lower bounds, from their witnesses, and the paper's. Throws SolverError.
KnownBounds boundsWith(const UpperBounds& upper);

} // namespace stablab

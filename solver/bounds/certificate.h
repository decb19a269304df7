#pragma once

// Finding the two upper bounds takes seconds, and checking them a few hundredths. A certificate is what the check
// needs: whole numbers, seven bits to a byte, the lowest first, with the top bit set where more follow.
// - The worst family: its levels, its worth as a numerator and a denominator, and its left ends in 200ths.
// - The search tree, parents first. A branch is two different intervals; in its first child the first has both its ends
//   first, and in its second the other. A leaf is 0, 0, a scale, and the weight of each row of its `LeafProof`.
// - The distribution: its grid, the number of pairs, and for each its two thresholds and its share.

#include "solver/bounds/worst_family.h"
#include "solver/theory/distribution.h"

#include <string>
#include <string_view>

namespace stablab {

struct UpperBounds {
    WorstFamily family;
    GridDistribution distribution;
};

/// Searches the families again, for the leaves that prove `found`. Throws SolverError.
std::string certificateOf(const UpperBounds& found);

/// What it proves, in whole numbers and with no search. Throws SolverError if it is damaged or proves less than it
/// says.
UpperBounds checkCertificate(std::string_view certificate);

} // namespace stablab

#pragma once

// Finding the two upper bounds on the integrality gap takes seconds, but checking a certificate of them takes a few
// hundredths of a second. A certificate is a sequence of varints: seven bits per byte, least significant first, with
// the top bit set if more bytes follow. It has three parts.
// - The worst family: the number of levels, the numerator and denominator of γ, and the intervals' left ends in units
//   of 1/200.
// - The branch-and-bound tree, in preorder. A branch is the indices a and b of two different intervals. Its first child
//   adds the rows `LeafProof::inOrder(a, b)`, and its second child adds `inOrder(b, a)`. A leaf is 0, 0, and then the
//   scale and the row weights of its `LeafProof`.
// - The distribution: the grid size, the number of pairs, and for each pair its two thresholds and an integer
//   proportional to its probability.

#include "solver/bounds/worst_family.h"
#include "solver/theory/distribution.h"

#include <string>
#include <string_view>

namespace stablab {

struct UpperBounds {
    WorstFamily family;
    GridDistribution distribution;
};

/// Repeats the search for the worst family, to collect the leaf proofs that certify `found`. Throws SolverError.
std::string certificateOf(const UpperBounds& found);

/// Returns the bounds that a certificate proves. The upper bounds are checked in exact arithmetic, with no search.
/// Throws SolverError if the certificate is malformed or does not prove the bounds that it states.
UpperBounds checkCertificate(std::string_view certificate);

} // namespace stablab

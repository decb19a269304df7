#pragma once

#include "solver/lp/solution.h"

#include <span>

namespace stablab {

/// Numbers as integers over one denominator.
struct CommonFractions {
    std::vector<std::int64_t> numerators;
    std::int64_t denominator = 1;
};

/// Finds simple fractions with a common denominator that match the non-negative `numbers` up to rounding error. Returns
/// nothing if the denominator would be too large to recover from doubles. The result is only a guess, which the caller
/// must verify.
std::optional<CommonFractions> guessFractions(std::span<const double> numbers);

/// If fractions near the values are exactly feasible for the LP, replaces the values by those fractions and returns
/// their objective value. The dual is not examined, so this does not prove optimality.
std::optional<ExactLp> proveFeasible(const Incidence& incidence, PerAxis<PerLine<double>>& values);

/// If fractions near the given numbers are exactly feasible for the LP and its dual and have equal objectives, replaces
/// the numbers by those fractions and returns the proof.
std::optional<ExactLp> proveExact(const Incidence& incidence, PerAxis<PerLine<double>>& values,
                                  PerShape<double>& prices);

} // namespace stablab

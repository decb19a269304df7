#pragma once

#include "solver/lp/solution.h"

#include <span>

namespace stablab {

/// Numbers as integers over one denominator.
struct CommonFractions {
    std::vector<std::int64_t> numerators;
    std::int64_t denominator = 1;
};

/// The simplest such fractions within rounding noise of non-negative `numbers`, if the denominator stays small enough
/// for doubles to have told them apart. This is a guess, for the caller to prove.
std::optional<CommonFractions> guessFractions(std::span<const double> numbers);

/// If fractions near the values give every shape exactly 1 or more, replaces the values by those fractions and returns
/// their weight. It says nothing of prices.
std::optional<ExactLp> proveFeasible(const Incidence& incidence, PerAxis<PerLine<double>>& values);

/// If fractions near the given numbers are exactly feasible for the LP and its dual and have equal objectives, replaces
/// the numbers by those fractions and returns the proof.
std::optional<ExactLp> proveExact(const Incidence& incidence, PerAxis<PerLine<double>>& values,
                                  PerShape<double>& prices);

} // namespace stablab

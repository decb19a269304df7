#pragma once

#include "geometry/incidence.h"

#include <cstdint>
#include <functional>

namespace stablab {

/// Looks for lines cheaper than `start`, which must stab every shape, by exchanging one line for another. A shape grows
/// more urgent for as long as it is open, which drives the search out of each dead end. Each cheaper solution goes to
/// `onGain`. It ends when that returns false, or after about `effort` visits to entries of the matrix without a gain.
void searchLocally(const Incidence& incidence, const LineSet& start, std::int64_t effort,
                   const std::function<bool(const LineSet&)>& onGain);

} // namespace stablab

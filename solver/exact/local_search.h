#pragma once

#include "geometry/incidence.h"

#include <cstdint>
#include <functional>

namespace stablab {

/// Looks for solutions cheaper than `start`, which must stab every shape, by exchanging lines. Each shape has a penalty
/// weight, its urgency, which grows while the shape is unstabbed and so drives the search out of local minima. Each
/// cheaper solution is passed to `onGain`. The search ends when `onGain` returns false, or after about `effort` visits
/// to matrix entries without an improvement.
void searchLocally(const Incidence& incidence, const LineSet& start, std::int64_t effort,
                   const std::function<bool(const LineSet&)>& onGain);

} // namespace stablab

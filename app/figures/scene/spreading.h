#pragma once

#include "app/figures/scene/plot.h"

namespace stablab {

/// How far to shift each interval so that none overlaps another, their order stays, and they move as little as they
/// can. They stay within `bounds` if they fit.
std::vector<double> spreadApart(const std::vector<Range>& intervals, Range bounds);

} // namespace stablab

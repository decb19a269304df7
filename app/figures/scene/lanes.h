#pragma once

#include "app/figures/scene/plot.h"

namespace stablab {

struct Lanes {
    /// For each interval, its lane from 0.
    std::vector<int> of;
    int count = 0;
};

/// Spreads intervals over as few lanes as will keep them `gap` apart.
Lanes assignLanes(const std::vector<Range>& intervals, double gap);

} // namespace stablab

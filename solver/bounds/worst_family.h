#pragma once

#include "solver/control.h"
#include "solver/theory/families.h"

#include <functional>

namespace stablab {

inline constexpr int mostWorstLevels = 10;

struct WorstFamily {
    IntervalFamily family;
    /// What it is worth. No family of as many levels is worth more.
    Rational gamma;
    std::int64_t nodes = 0;
};

/// By branch and bound over the order of the intervals, with each leaf's bound checked exactly. A level more takes
/// about thirty times as long. `progress` gets a rough share from 0 to 1. Nothing if stopped. Throws SolverError.
std::optional<WorstFamily> worstFamily(int levels, const Stop& stop = {},
                                       const std::function<void(double)>& progress = {});

} // namespace stablab

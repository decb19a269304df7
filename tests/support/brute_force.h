#pragma once

#include "geometry/instance.h"

#include <cstdint>

// Slow, obvious answers for small instances, which share no code with the solver.

namespace stablab {

/// On a small board, so that shapes touch and coincide. Each shape of a weighted one meets some line.
Instance smallInstance(Kind kind, int shapes, bool weighted, std::uint64_t seed);

/// By a dynamic programme over the subsets of the shapes. Lines of an axis that is not `allowed` are left out.
double bruteForceOptimum(const Instance& instance, PerAxis<bool> allowed = {true, true});

} // namespace stablab

#pragma once

#include "solver/rounding/method.h"

namespace stablab {

/// The ε-net of the proofs: lay one axis's LP values end to end, and take the lines met at δ, δ + ε, δ + 2ε, …
/// For δ uniform on [0, ε) its expected weight is at most w(x)/ε. Needs ε > 0. O(m).
std::vector<LineId> shiftedPartitionNet(const PerLine<double>& values, double epsilon, double delta);

} // namespace stablab

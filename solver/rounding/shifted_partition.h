#pragma once

#include "solver/rounding/method.h"

namespace stablab {

/// The ε-net of the proofs: lay one axis's LP values end to end, and take the lines met at δ, δ + ε, δ + 2ε, …
/// For δ uniform on [0, ε) its expected weight is at most w(x)/ε. Needs ε > 0. O(m).
std::vector<LineId> shiftedPartitionNet(const PerLine<double>& values, double epsilon, double delta);

/// The values that one axis's net is charged to. A line taken by threshold stabs none of the net's shapes, so it has 0.
PerLine<double> netValues(const LpSolution& lp, const Plan& plan, Axis axis);

/// Of a few values of δ / ε, one that keeps clear of the ends of the values if it can, and whose lines weigh least.
double cheapShift(const Incidence& incidence, Axis axis, const PerLine<double>& values, double epsilon);

} // namespace stablab

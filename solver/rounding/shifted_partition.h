#pragma once

#include "solver/rounding/method.h"

namespace stablab {

/// The ε-net of the proofs: lay one axis's LP values end to end, and take the lines met at δ, δ + ε, δ + 2ε, …
/// For δ uniform on [0, ε) its expected weight is at most w(x)/ε. Needs ε > 0. O(m).
std::vector<LineId> shiftedPartitionNet(const PerLine<double>& values, double epsilon, double delta);

/// The LP values to which one axis's net is charged. A line taken by its threshold stabs none of the net's shapes, so
/// its value is replaced by 0.
PerLine<double> netValues(const LpSolution& lp, const Plan& plan, Axis axis);

/// Chooses a shift δ / ε for illustrating the proof, from a few candidates. It prefers a shift whose sample points
/// δ + iε are not close to a boundary between two lines' values, and then the shift with the cheapest net.
double cheapShift(const Incidence& incidence, Axis axis, const PerLine<double>& values, double epsilon);

} // namespace stablab

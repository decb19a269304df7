#include "solver/rounding/shifted_partition.h"

#include <algorithm>
#include <cmath>

namespace stablab {

std::vector<LineId> shiftedPartitionNet(const PerLine<double>& values, double epsilon, double delta) {
    // A line owns the half-open stretch [start, start + value), and a tooth on a joint meets the later line.
    const auto teethBefore = [&](double position) { return std::ceil((position - delta - tie) / epsilon); };
    std::vector<LineId> met;
    double start = 0;
    for (const LineId line : values.ids()) {
        if (teethBefore(start + values[line]) > teethBefore(start))
            met.push_back(line);
        start += values[line];
    }
    return met;
}

PerLine<double> netValues(const LpSolution& lp, const Plan& plan, Axis axis) {
    PerLine<double> values = lp.values[axis];
    for (const LineId line : plan[axis].taken)
        values[line] = 0;
    return values;
}

double cheapShift(const Incidence& incidence, Axis axis, const PerLine<double>& values, double epsilon) {
    // Odd shares, so that a tooth rarely falls just between two lines.
    return std::ranges::min({0.53, 0.71, 0.37, 0.87, 0.19, 0.97}, {}, [&](double share) {
        return incidence.weightOf(axis, shiftedPartitionNet(values, epsilon, share * epsilon));
    });
}

} // namespace stablab

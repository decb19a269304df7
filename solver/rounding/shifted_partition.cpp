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

double expectedPartitionWeight(const Relaxation& relaxation, Axis axis, double epsilon) {
    double weight = 0;
    for (const LineId line : relaxation.lp.values[axis].ids())
        weight += relaxation.incidence.weights[axis][line] * std::min(1.0, relaxation.lp.values[axis][line] / epsilon);
    return weight;
}

} // namespace stablab

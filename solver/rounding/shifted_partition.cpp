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

} // namespace stablab

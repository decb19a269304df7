#include "solver/rounding/shifted_partition.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace stablab {

std::vector<LineId> shiftedPartitionNet(const PerLine<double>& values, double epsilon, double delta) {
    // Each line owns the half-open interval [start, start + value). The teeth are the points δ + iε, and a tooth on the
    // boundary between two lines selects the later line.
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
    const auto netAt = [&](double share) { return shiftedPartitionNet(values, epsilon, share * epsilon); };
    return std::ranges::min(std::array{0.53, 0.71, 0.37, 0.87, 0.19}, {}, [&](double share) {
        // In a picture, a sample point near a boundary would not show which line it selects.
        constexpr double clearance = 0.06;
        return std::pair(netAt(share - clearance) != netAt(share + clearance), incidence.weightOf(axis, netAt(share)));
    });
}

} // namespace stablab

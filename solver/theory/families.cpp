#include "solver/theory/families.h"

#include "geometry/incidence.h"
#include "solver/lp/simplex.h"

#include <algorithm>
#include <cmath>

namespace stablab {

std::optional<std::size_t> faultyLevel(const IntervalFamily& family) {
    for (std::size_t level = 0; level < family.size(); ++level) {
        std::vector<Rational> lefts = family[level];
        std::sort(lefts.begin(), lefts.end());
        const auto meet = [](const Rational& a, const Rational& b) { return b <= a + 1; };
        if (lefts.empty() || std::adjacent_find(lefts.begin(), lefts.end(), meet) != lefts.end())
            return level;
    }
    return std::nullopt;
}

FamilySolution solveFamily(const IntervalFamily& family) {
    Instance intervals;
    for (const std::vector<Rational>& level : family)
        for (const Rational& left : level)
            intervals.shapes.push_back({{left, left + 1}, {}});
    const Incidence incidence = buildIncidence(intervals);
    const int pointCount = incidence.lines.x.count();

    SparseVectors columns; // The points' masses, then the levels' α.
    SparseVectors rows;    // (16) for each interval, then (17).
    for (int point = 0; point < pointCount; ++point)
        columns.close(0, unbounded);
    ShapeId interval;
    for (const std::vector<Rational>& level : family) {
        for (std::size_t i = 0; i < level.size(); ++i, ++interval) {
            for (const LineId point : incidence.spans[interval].x)
                rows.put(point.index);
            rows.put(columns.count(), -1);
            rows.close(0, unbounded);
        }
        columns.close(-unbounded, unbounded, -1);
    }
    for (int point = 0; point < pointCount; ++point)
        rows.put(point);
    rows.close(1, 1);
    Simplex simplex;
    simplex.addColumns(columns);
    simplex.addRows(rows);
    simplex.solvePrimal();

    FamilySolution solution{.gamma = -simplex.objective()};
    PerShape<double> beta;
    for (const std::vector<Rational>& level : family) {
        solution.alpha.push_back(simplex.values()[pointCount + solution.alpha.size()]);
        solution.beta.emplace_back();
        for (std::size_t i = 0; i < level.size(); ++i) {
            beta.push_back(std::max(0.0, simplex.duals()[beta.size()]));
            solution.beta.back().push_back(beta.back());
        }
    }
    const PerLine<double> depths = sumsOverLines(incidence, Axis::X, beta);
    for (const LineId point : depths.ids())
        solution.points.push_back(
            {incidence.lines.x[point].at, std::max(0.0, simplex.values()[point.index]), depths[point]});
    if (std::abs(*std::max_element(depths.begin(), depths.end()) - solution.gamma) > 1e-6)
        throw SolverError("the interval family's LP and its dual disagree");
    return solution;
}

IntervalFamily staircaseFamily(int levels) {
    // Each level starts almost a unit to the left of the one before, and is packed so tightly that its last interval
    // still meets the interval of level 1. A power of ten for the gap keeps the endpoints short decimals.
    int resolution = 100;
    while (resolution < 4 * levels * levels)
        resolution *= 10;
    const Rational gap(1, resolution);
    const Rational overlap = gap * (resolution / levels - 2);
    IntervalFamily family(levels);
    for (int level = 0; level < levels; ++level)
        for (int i = 0; i <= level; ++i)
            family[level].push_back((1 - overlap) * (levels - 1 - level) + (1 + gap) * i);
    return family;
}

void slideInterval(std::vector<Rational>& level, std::size_t index, double left, double from, double to) {
    const Rational spacing(1001, 1000);
    constexpr double roomForGaps = 0.02;
    const auto before = static_cast<double>(index);
    const auto rest = static_cast<double>(level.size() - index);
    level[index] = Rational::nearest(std::clamp(left, from + roomForGaps + before, to - roomForGaps - rest), {1, 100});
    for (std::size_t i = index + 1; i < level.size(); ++i)
        level[i] = std::max(level[i], level[i - 1] + spacing);
    for (std::size_t i = index; i > 0; --i)
        level[i - 1] = std::min(level[i - 1], level[i] - spacing);
}

double closedFormGamma(int k) {
    const double root = std::sqrt(5.0);
    const double psi1 = (1 + root) / 2;
    const double psi2 = (1 - root) / 2;
    const double rising = std::pow(psi1, k - 3) / root;
    const double fading = std::pow(psi2, k - 3) / root;
    const double a = (7 - 4 * psi2) * rising + (4 * psi1 - 7) * fading - 1;
    const double b = (1 - psi2 / 2) * rising + (psi1 / 2 - 1) * fading - 0.5;
    return 1.5 + b / a;
}

double limitGamma() {
    const double psi2 = (1 - std::sqrt(5.0)) / 2;
    return 1.5 + (1 - psi2 / 2) / (7 - 4 * psi2);
}

double blockRatio(int k) {
    return solveFamily(staircaseFamily(k)).gamma + 2.0 / (k + 1);
}

} // namespace stablab

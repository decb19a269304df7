#pragma once

#include "geometry/rational.h"

#include <optional>
#include <vector>

// Claims 5 and 7 of the paper. A family consists of levels, each a set of disjoint unit intervals. One unit of mass (LP
// value) is spread over the real line, and each level scores the least mass in any of its intervals. The family's value
// γ is the largest possible total score.

namespace stablab {

inline constexpr int mostFamilyLevels = 40;

/// Per level, the left endpoints of closed unit intervals.
using IntervalFamily = std::vector<std::vector<Rational>>;

/// A solution of LP (15)–(18) and of its dual (19)–(22).
struct FamilySolution {
    double gamma = 0;
    /// Per level, the least mass of its intervals.
    std::vector<double> alpha;
    /// Per level and interval, the dual variable β. The variables of each level sum to 1.
    std::vector<std::vector<double>> beta;

    struct Point {
        Rational at;
        double mass = 0;
        /// The sum of β over the intervals through it, at most γ.
        double depth = 0;
    };
    /// One point in each maximal clique of the intervals, from left to right.
    std::vector<Point> points;
};

/// The index, from 0, of the first level that is empty or has two intersecting intervals.
std::optional<std::size_t> faultyLevel(const IntervalFamily& family);

/// The family must have a level, and no faulty one. Throws SolverError.
FamilySolution solveFamily(const IntervalFamily& family);

/// The pattern of Figure 3, with `levels` levels: level ℓ has ℓ intervals.
IntervalFamily staircaseFamily(int levels);

/// Moves one interval of a level to start at about `left`, on a grid of 1/100, and pushes its neighbours along so that
/// they stay disjoint. The level must be in order, and stays between `from` and `to`.
void slideInterval(std::vector<Rational>& level, std::size_t index, double left, double from, double to);

/// The paper's closed form for γ of `staircaseFamily(k)`, for k ≥ 4, and its limit as k grows. The paper conjectures
/// that no family exceeds this limit.
double closedFormGamma(int k);
double limitGamma();

/// The ratio of Theorem 6 for blocks of length k + 1: γ + 2/(k + 1), with γ from the staircase of k levels.
double blockRatio(int k);

} // namespace stablab

#pragma once

#include "solver/rounding/method.h"
#include "solver/rounding/net.h"

namespace stablab {

/// Why a line is, or is not, in a rounding.
enum class Reason : char { NotTaken, Threshold, Net, Pruned };

enum class ThresholdOrigin { Best, Given, Random };

/// One run of a method: the lines that it chose, and a record of every decision on the way.
struct Rounding {
    const Method* method = nullptr;
    Thresholds tau;
    ThresholdOrigin origin = ThresholdOrigin::Given;
    /// Whether the thresholds are proven to be the best.
    bool exhaustive = false;
    Plan plan;
    PerAxis<Net> nets;
    bool pruning = false;
    /// In the order in which they were dropped.
    std::vector<LineRef> pruned;

    PerAxis<PerLine<Reason>> reasons;
    /// The result, after pruning.
    LineSet lines;
    /// The stabbable shapes that `lines` misses. There can be some only for a Complementary method with τx + τy > 1.
    std::vector<ShapeId> missed;
    double cost = 0;
    double costBeforePruning = 0;
    /// The upper bound on the cost that the paper proves for these particular thresholds.
    double bound = 0;
};

/// O(n + m), or O((n + m) log(n + m)) with pruning. The method must apply to the incidence's kind.
Rounding roundWith(const Method& method, const Relaxation& relaxation, Thresholds tau, bool prune = false);

/// The bound of a plan: the weight of its taken lines, and its nets' LP weights over their ε.
double boundOf(const Incidence& incidence, const Plan& plan);

/// Checks on the exact coordinates that the lines miss only the shapes in `missed` and the unstabbable ones, and that
/// `missed` is empty unless the method and thresholds allow misses. Throws SolverError otherwise.
void verify(const Rounding& rounding, const Instance& instance, const Incidence& incidence);

} // namespace stablab

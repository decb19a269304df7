#pragma once

#include "solver/rounding/method.h"

namespace stablab {

/// A partition of (0, 1) into intervals, the cells, such that moving one threshold within a cell does not change the
/// rounding.
class Cells {
public:
    Cells() = default;
    /// Cuts that differ only by LP noise count as one.
    explicit Cells(std::vector<double> cuts);

    int count() const { return static_cast<int>(bounds_.size()) - 1; }
    double low(int cell) const { return bounds_[cell]; }
    double high(int cell) const { return bounds_[cell + 1]; }
    /// A short decimal near the middle of the cell.
    double inside(int cell) const;
    /// A threshold that lies on a cut belongs to the cell below, because an LP value equal to the threshold reaches it.
    int cellOf(double tau) const;
    /// At most `most` cells, each a union of neighbouring ones.
    Cells coarsened(int most) const;

private:
    std::vector<double> bounds_{0, 1};
};

/// The cells of one axis's threshold while the other threshold is fixed. The cuts are the shapes' sums if the method
/// `sortsShapes`, and otherwise the lines' values.
Cells cellsOf(const Method& method, const Relaxation& relaxation, Axis axis);
/// The cells of one axis's threshold while the other follows by `Method::partner`.
Cells linkedCellsOf(const Method& method, const Relaxation& relaxation, Axis axis);

/// Clamps a threshold to [0.001, 0.999], so that it is valid and is not displayed as 0 or 1.
double clampThreshold(double tau);
/// `tau` on one axis and its partner on the other. The method must have a partner rule.
Thresholds linkedThresholds(const Method& method, Axis axis, double tau);

/// Whether the method has a partner rule, and one threshold is the other's partner.
bool obeysLink(const Method& method, Thresholds tau);

/// Pairs of thresholds that represent the different roundings a method can produce.
struct OutcomeSpread {
    std::vector<Thresholds> thresholds;
    /// Whether every rounding is represented, both for independent thresholds and for thresholds linked by the partner
    /// rule.
    bool complete = true;
};
/// Returns the pairs in `wanted`, followed by a pair inside each combination of cells. A cell that contains a wanted
/// threshold is represented by the last such threshold. If there are more than about `most` combinations, an evenly
/// spread sample is used.
OutcomeSpread spreadOutcomes(const Method& method, const Relaxation& relaxation, std::vector<Thresholds> wanted,
                             int most);

/// The cost of a rounding before pruning, without building the full `Rounding` record.
double costAt(const Method& method, const Relaxation& relaxation, Thresholds tau);

} // namespace stablab

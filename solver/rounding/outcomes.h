#pragma once

#include "solver/rounding/method.h"

namespace stablab {

/// The stretches of (0, 1) within which moving one threshold changes nothing.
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
    /// A threshold on a cut belongs to the cell below, since a value equal to it reaches it.
    int cellOf(double tau) const;
    /// At most `most` cells, each a union of neighbouring ones.
    Cells coarsened(int most) const;

private:
    std::vector<double> bounds_{0, 1};
};

/// The cells of one axis's threshold while the other stays put: cut at the lines' values or at the shapes' sums.
Cells cellsOf(const Method& method, const Relaxation& relaxation, Axis axis);
/// The cells of one axis's threshold while the other follows by `Method::partner`.
Cells linkedCellsOf(const Method& method, const Relaxation& relaxation, Axis axis);

/// The nearest threshold that is usable and prints as one: from 0.001 to 0.999.
double clampThreshold(double tau);
/// `tau` on one axis and its partner on the other. The method must have a partner rule.
Thresholds linkedThresholds(const Method& method, Axis axis, double tau);

/// Whether the method has a partner rule, and one threshold is the other's partner.
bool obeysLink(const Method& method, Thresholds tau);

/// Thresholds that stand for a method's outcomes.
struct OutcomeSpread {
    std::vector<Thresholds> thresholds;
    /// Whether every outcome is among them, with the thresholds apart and linked.
    bool complete = true;
};
/// `wanted`, and then thresholds inside each cell, where possible those of the last wanted. With more than about `most`
/// cells, an even spread of them.
OutcomeSpread spreadOutcomes(const Method& method, const Relaxation& relaxation, std::vector<Thresholds> wanted,
                             int most);

/// The cost of a rounding before pruning, without its trace.
double costAt(const Method& method, const Relaxation& relaxation, Thresholds tau);

} // namespace stablab

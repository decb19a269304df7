#pragma once

#include "solver/lp/guess.h"

namespace stablab {

/// Makes guesses at one LP feasible, at little cost to their objectives. Each repair is O((n + m) log m).
class Repair {
public:
    /// The incidence must outlive this.
    explicit Repair(const Incidence& incidence);

    /// Until every stabbable shape has 1. Returns their weight.
    double raiseValues(PerAxis<PerLine<double>>& values) const;
    /// Until no line is overloaded. Returns their sum.
    double lowerPrices(PerShape<double>& prices) const;

private:
    /// Adds what each shape lacks at `scale` times the values to its cheapest line. Returns the weight added.
    double patch(const PerShape<double>& cover, double scale, PerAxis<PerLine<double>>* values) const;

    const Incidence& incidence_;
    struct Spot {
        ShapeId shape;
        LineRef line;
        LineRange span;
    };
    /// Each shape's last cheapest line, in the order of those lines, so that one patch serves as many later shapes as
    /// it can.
    std::vector<Spot> spots_;
};

double weightOf(const Incidence& incidence, Axis axis, const PerLine<double>& values);

} // namespace stablab

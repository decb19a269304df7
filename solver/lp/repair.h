#pragma once

#include "solver/lp/guess.h"

namespace stablab {

/// Makes approximate primal and dual solutions of one LP feasible, while changing their objective values little. Each
/// repair is O((n + m) log m).
class Repair {
public:
    /// The incidence must outlive this.
    explicit Repair(const Incidence& incidence);

    /// Raises the values until every stabbable shape has x(r) + y(r) ≥ 1. Returns the primal objective value.
    double raiseValues(PerAxis<PerLine<double>>& values) const;
    /// Lowers the dual variables until no line has a negative reduced cost. Returns the dual objective value.
    double lowerPrices(PerShape<double>& prices) const;

private:
    /// Supposes that the values are multiplied by `scale`, and adds each shape's remaining shortfall to the shape's
    /// cheapest line. Returns the weight added. If `values` is null, only that weight is computed.
    double patch(const PerShape<double>& cover, double scale, PerAxis<PerLine<double>>* values) const;

    const Incidence& incidence_;
    struct Spot {
        ShapeId shape;
        LineRef line;
        LineRange span;
    };
    /// A cheapest line of each stabbable shape, sorted by line. In a continuous instance it is the last line of the
    /// shape's span, so that one patch serves as many later shapes as possible.
    std::vector<Spot> spots_;
};

double weightOf(const Incidence& incidence, Axis axis, const PerLine<double>& values);

} // namespace stablab

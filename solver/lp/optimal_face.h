#pragma once

#include "solver/control.h"
#include "solver/lp/model.h"
#include "solver/lp/pins.h"
#include "solver/lp/solution.h"

namespace stablab {

/// All the lightest solutions that some pins allow. By complementary slackness they are the feasible values in which
/// every shape with a price has exactly 1, and every line that is not fully loaded has 0. So no question about them
/// needs a constraint on the weight, which floating point could not hold exactly.
class OptimalFace {
public:
    using Values = PerAxis<PerLine<double>>;

    /// `plain` is the LP's solution without pins, and the pins must starve no shape. The incidence must outlive this.
    /// Every function throws SolverError, also when it is stopped.
    OptimalFace(const Incidence& incidence, const LpSolution& plain, const Pins& pins, Stop stop = {});

    /// The corner of the face that Simplex reached.
    Values corner() const { return valuesOf(corner_); }
    /// Whether that corner is the whole face.
    bool isSinglePoint() const;
    /// The solution whose largest value is least, then whose second largest is least, and so on.
    Values mostEven() const;
    /// The least and the greatest value of one line.
    std::pair<double, double> rangeOf(LineRef line) const;

private:
    /// Finds a corner with the pins held, and returns the rows' prices.
    std::vector<double> solvePinned();
    void load(Simplex& simplex) const;
    Values valuesOf(std::span<const double> columns) const;

    const Incidence& incidence_;
    Stop stop_;
    /// Its bounds describe the face, and its costs are 0.
    FullModel model_;
    std::vector<double> corner_;
};

} // namespace stablab

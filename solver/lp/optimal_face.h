#pragma once

#include "solver/control.h"
#include "solver/lp/model.h"
#include "solver/lp/pins.h"
#include "solver/lp/solution.h"

namespace stablab {

/// The set of optimal solutions of the LP with some pins. By complementary slackness, these are the feasible solutions
/// in which every shape with a positive dual variable has a tight constraint, and every unpinned line with a positive
/// reduced cost has the value 0. Describing the face this way avoids a constraint on the objective value, which
/// floating point could not hold exactly.
class OptimalFace {
public:
    using Values = PerAxis<PerLine<double>>;

    /// `plain` is the LP's solution without pins, and the pins must leave the LP feasible. The incidence must outlive
    /// this object. Every function that solves an LP throws SolverError if it fails or is stopped.
    OptimalFace(const Incidence& incidence, const LpSolution& plain, const Pins& pins, Stop stop = {});

    /// The vertex of the face that the simplex method reached.
    Values corner() const { return valuesOf(corner_); }
    /// Whether that corner is the whole face.
    bool isSinglePoint() const;
    /// The solution whose largest value is least, then whose second largest is least, and so on.
    Values mostEven() const;
    /// The least and the greatest value of one line.
    std::pair<double, double> rangeOf(LineRef line) const;

private:
    /// Solves the LP with the pins, stores the vertex in `corner_`, and returns the rows' dual variables.
    std::vector<double> solvePinned();
    void load(Simplex& simplex) const;
    Values valuesOf(std::span<const double> columns) const;

    const Incidence& incidence_;
    Stop stop_;
    /// The LP with its bounds tightened to describe the face, and with all costs 0.
    FullModel model_;
    std::vector<double> corner_;
};

} // namespace stablab

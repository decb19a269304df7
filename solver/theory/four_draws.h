#pragma once

#include "geometry/rational.h"
#include "solver/rounding/method.h"

#include <array>

// A proof of a ratio below 2 for segments that can be checked by hand: four equally likely pairs of thresholds.

namespace stablab {

struct FourDraws {
    /// The set of pairs is closed under swapping τx and τy, so vertical and horizontal lines are charged alike.
    std::array<PerAxis<Rational>, 4> draws;

    /// The charge to a vertical line per unit of its LP value, for each draw and in expectation. The charge never rises
    /// between this row's value and the next row's.
    struct Row {
        /// 0 stands for all values below the thresholds.
        Rational value;
        std::array<Rational, 4> pays;
        Rational mean;
    };
    /// One row for the value 0 and one for each threshold, in increasing order.
    std::vector<Row> rows;
    /// The largest mean.
    Rational ratio;
};

const FourDraws& fourDraws();

} // namespace stablab

#pragma once

#include "geometry/rational.h"
#include "solver/rounding/method.h"

#include <array>

// A proof of a ratio below 2 for segments that can be checked by hand: four equally likely pairs of thresholds.

namespace stablab {

struct FourDraws {
    /// With each pair, its mirror image is among them. So both directions pay alike.
    std::array<PerAxis<Rational>, 4> draws;

    /// What a vertical line pays for each unit of its value. Up to the next row, that only falls.
    struct Row {
        /// 0 stands for all values below the thresholds.
        Rational value;
        std::array<Rational, 4> pays;
        Rational mean;
    };
    /// For 0 and for each threshold, in order.
    std::vector<Row> rows;
    /// The largest mean.
    Rational ratio;
};

const FourDraws& fourDraws();

} // namespace stablab

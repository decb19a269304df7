#include "solver/lp/solution.h"

#include "solver/lp/fractions.h"
#include "solver/lp/repair.h"

#include <algorithm>
#include <cmath>

namespace stablab {

bool LpSolution::integral() const {
    const auto whole = [](double share) { return share < 1e-9 || share > 1 - 1e-9; };
    return std::all_of(values.x.begin(), values.x.end(), whole) && std::all_of(values.y.begin(), values.y.end(), whole);
}

LpSolution certify(const Incidence& incidence, Guess guess) {
    for (const Axis axis : axes)
        for (double& value : guess.values[axis])
            value = value > 1e-10 ? std::min(value, 1.0) : 0; // Also clears NaN.
    for (const ShapeId shape : guess.prices.ids())
        if (double& price = guess.prices[shape];
            !(price > 1e-14) || !std::isfinite(price) || !incidence.stabbable(shape))
            price = 0;

    LpSolution lp{.values = std::move(guess.values), .prices = std::move(guess.prices)};
    lp.exact = proveExact(incidence, lp.values, lp.prices);
    if (lp.exact) {
        lp.lowerBound = lp.exact->value.toDouble();
    } else {
        const Repair repair(incidence);
        repair.raiseValues(lp.values);
        lp.lowerBound = repair.lowerPrices(lp.prices);
    }
    for (const Axis axis : axes) {
        lp.sums[axis] = sumsOverShapes(incidence.spans, axis, lp.values[axis]);
        lp.weight[axis] = weightOf(incidence, axis, lp.values[axis]);
    }
    if (!lp.exact) // Two sums in floating point can cross.
        lp.lowerBound = std::min(lp.lowerBound, lp.value());
    lp.optimal = lp.exact || lp.value() - lp.lowerBound <= 2e-7 * lp.value();
    return lp;
}

} // namespace stablab

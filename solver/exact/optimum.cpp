#include "solver/exact/optimum.h"

#include "solver/bounds/counting.h"
#include "solver/lp/model.h"

#include <algorithm>
#include <cmath>

namespace stablab {

void raiseLowerBound(Optimum& optimum, const Incidence& incidence, double bound) {
    const auto whole = [&](Axis axis) {
        return std::all_of(incidence.weights[axis].begin(), incidence.weights[axis].end(),
                           [](double w) { return w == std::floor(w); });
    };
    // The tolerance for rounding error must stay below 1, or a large bound could never reach the cost.
    if (whole(Axis::X) && whole(Axis::Y))
        bound = std::ceil(bound - std::min(1e-6 + 1e-9 * bound, 0.25)) + 0.0;
    optimum.lowerBound = std::min(optimum.cost, std::max(optimum.lowerBound, bound));
    optimum.proven = optimum.lowerBound >= optimum.cost * (1 - 1e-13);
}

Optimum optimumFromRounding(const Relaxation& relaxation, const Rounding& rounding) {
    Rounding pruned = roundWith(*rounding.method, relaxation, rounding.tau, true);
    if (!pruned.missed.empty())
        pruned = roundWith(halfMethod(), relaxation, {}, true);
    Optimum optimum{pruned.lines, pruned.cost};
    raiseLowerBound(optimum, relaxation.incidence, relaxation.lp.lowerBound);
    if (!optimum.proven)
        raiseLowerBound(optimum, relaxation.incidence, countingBound(relaxation.incidence));
    return optimum;
}

bool fitsCbc(const Incidence& incidence) {
    return FullModel::sizeOf(incidence) <= 10'000'000;
}

} // namespace stablab

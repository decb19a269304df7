#include "solver/lp/choice.h"

#include "solver/lp/fractions.h"
#include "solver/lp/optimal_face.h"
#include "solver/lp/repair.h"

namespace stablab {

namespace {

/// Builds a solution from values on the optimal face and the dual variables of the LP without pins.
LpSolution withPlainPrices(const Incidence& incidence, const LpSolution& plain, OptimalFace::Values values) {
    LpSolution lp{.values = std::move(values), .prices = plain.prices, .lowerBound = plain.lowerBound};
    lp.exact = proveFeasible(incidence, lp.values);
    if (!lp.exact)
        Repair(incidence).raiseValues(lp.values);
    for (const Axis axis : axes) {
        lp.sums[axis] = sumsOverShapes(incidence.spans, axis, lp.values[axis]);
        lp.weight[axis] = weightOf(incidence, axis, lp.values[axis]);
    }
    const bool heavier =
        lp.exact && plain.exact ? lp.exact->value > plain.exact->value : lp.value() > plain.value() * (1 + 2e-7);
    lp.optimal = plain.optimal && !heavier;
    lp.dearer = plain.optimal && heavier;
    if (lp.exact)
        lp.exact->priceDenominator = plain.exact ? plain.exact->priceDenominator : 0;
    if (lp.dearer && plain.exact)
        lp.exactLowerBound = plain.exact->value;
    return lp;
}

/// Adds a pin at 1 for every unpinned line of weight 0, or returns nothing if there is no such line. These pins cost
/// nothing, and do not change which values of the other lines are optimal.
std::optional<Pins> withFreeLinesTaken(const Incidence& incidence, Pins pins) {
    const std::size_t own = pins.size();
    for (const Axis axis : axes)
        for (const LineId line : incidence.weights[axis].ids())
            if (incidence.weights[axis][line] == 0 && pinOn(pins, {axis, line}) == nullptr)
                pins.push_back({{axis, line}, 1});
    return pins.size() > own ? std::optional(pins) : std::nullopt;
}

} // namespace

ChosenSolution chooseSolution(const Incidence& incidence, const LpSolution& plain, const SolutionChoice& choice,
                              const Stop& stop) {
    constexpr int mostLinesEven = 2000;
    constexpr std::int64_t mostEntriesPinned = 10'000'000;
    const bool small = incidence.spans.count() <= mostShapesEven && plain.optimal &&
                       incidence.weights.x.count() + incidence.weights.y.count() <= mostLinesEven;
    ChosenSolution chosen;
    if (choice.pins.empty() && !small)
        return chosen;
    if (FullModel::sizeOf(incidence) > mostEntriesPinned)
        throw SolverError("the drawing is too large to be solved with pins");
    const OptimalFace face(incidence, plain, choice.pins, stop);
    if (!choice.pins.empty())
        chosen.solution = withPlainPrices(incidence, plain, face.corner());
    if (!small)
        return chosen;
    try {
        const std::optional<Pins> taken = withFreeLinesTaken(incidence, choice.pins);
        chosen.unique = taken ? OptimalFace(incidence, plain, *taken, stop).isSinglePoint() : face.isSinglePoint();
        if (choice.kind == SolutionKind::Corner)
            return chosen;
        if (!*chosen.unique || taken) {
            const LpSolution& corner = chosen.solution ? *chosen.solution : plain;
            LpSolution even = withPlainPrices(incidence, plain, face.mostEven());
            if (!even.exact || !corner.exact || even.exact->value != corner.exact->value)
                return chosen;
            chosen.solution = std::move(even);
        }
        chosen.kind = SolutionKind::Even;
    } catch (const SolverError&) {
        return chosen; // The corner is still a valid answer, and `kind` tells the caller that it is not the even one.
    }
    return chosen;
}

std::pair<double, double> freeRangeOf(const Incidence& incidence, const LpSolution& plain, Pins pins, LineRef line) {
    std::erase_if(pins, [&](const Pin& pin) { return pin.line == line; });
    return OptimalFace(incidence, plain, pins).rangeOf(line);
}

} // namespace stablab

#include "solver/lp/fractions.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stablab {
namespace {

/// With this limit, sums of numerators stay within 63 bits for up to 250,000 numbers and weights up to 1e6.
constexpr std::int64_t largestDenominator = 10'000'000;

/// The denominator of the first convergent of `number` that is within `tolerance`, or 0 if it would exceed `limit`.
std::int64_t convergentDenominator(double number, double tolerance, std::int64_t limit) {
    double previous = 0;
    double denominator = 1;
    double rest = number - std::floor(number);
    while (std::abs(number * denominator - std::round(number * denominator)) > tolerance * denominator) {
        const double term = std::floor(1 / rest);
        rest = 1 / rest - term;
        previous = std::exchange(denominator, term * denominator + previous);
        if (!(denominator <= static_cast<double>(limit)))
            return 0;
    }
    return static_cast<std::int64_t>(denominator);
}

/// Guesses fractions for the dual variables when `guessFractions` fails on them. If the weights differ hugely, a large
/// dual variable has too few fractional digits to reveal its denominator. At a vertex, that denominator usually divides
/// the product of the weights' common denominator and `valueDenominator`.
std::optional<CommonFractions> pricesOverWeights(const Incidence& incidence, const PerShape<double>& prices,
                                                 std::int64_t valueDenominator) {
    std::vector<double> weights(incidence.weights.x.begin(), incidence.weights.x.end());
    weights.insert(weights.end(), incidence.weights.y.begin(), incidence.weights.y.end());
    const std::optional<CommonFractions> common = guessFractions(weights);
    if (!common || common->denominator > largestDenominator / valueDenominator)
        return std::nullopt;
    CommonFractions fractions{.denominator = common->denominator * valueDenominator};
    for (const double price : prices)
        fractions.numerators.push_back(std::llround(price * static_cast<double>(fractions.denominator)));
    return fractions;
}

/// The objective value of the primal solution `shares` / `denominator`, or nothing if that solution is infeasible.
std::optional<Rational> weightIfFeasible(const Incidence& incidence, const PerAxis<PerLine<std::int64_t>>& shares,
                                         std::int64_t denominator) {
    const PerShape<std::int64_t> fromX = sumsOverShapes(incidence.spans, Axis::X, shares.x);
    const PerShape<std::int64_t> fromY = sumsOverShapes(incidence.spans, Axis::Y, shares.y);
    for (const ShapeId shape : incidence.spans.ids())
        if (incidence.stabbable(shape) && fromX[shape] + fromY[shape] < denominator)
            return std::nullopt;
    Rational value;
    for (const Axis axis : axes)
        for (const LineId line : shares[axis].ids())
            if (shares[axis][line] != 0)
                value = value + incidence.lines[axis][line].weight * Rational(shares[axis][line], denominator);
    return value;
}

/// Whether `prices` is a feasible dual solution with the objective value `value`.
bool provesValue(const Incidence& incidence, const CommonFractions& prices, const Rational& value) {
    const PerShape<std::int64_t> shares(prices.numerators);
    if (value != Rational(std::accumulate(shares.begin(), shares.end(), std::int64_t{0}), prices.denominator))
        return false;
    for (const ShapeId shape : incidence.unstabbable)
        if (shares[shape] != 0)
            return false;
    for (const Axis axis : axes) {
        const PerLine<std::int64_t> loads = sumsOverLines(incidence, axis, shares);
        for (const LineId line : loads.ids())
            if (Rational(loads[line], prices.denominator) > incidence.lines[axis][line].weight)
                return false;
    }
    return true;
}

} // namespace

std::optional<CommonFractions> guessFractions(std::span<const double> numbers) {
    CommonFractions fractions;
    for (const double number : numbers) {
        const auto scale = static_cast<double>(fractions.denominator);
        const double noise = 2e-11 * std::max(1.0, number) * scale;
        fractions.denominator *=
            convergentDenominator(number * scale, noise, largestDenominator / fractions.denominator);
        if (fractions.denominator == 0)
            return std::nullopt;
    }
    for (const double number : numbers)
        fractions.numerators.push_back(std::llround(number * static_cast<double>(fractions.denominator)));
    return fractions;
}

std::optional<ExactLp> proveFeasible(const Incidence& incidence, PerAxis<PerLine<double>>& values) {
    std::vector<double> both(values.x.begin(), values.x.end());
    both.insert(both.end(), values.y.begin(), values.y.end());
    const std::optional<CommonFractions> primal = guessFractions(both);
    if (!primal)
        return std::nullopt;
    const auto split = primal->numerators.begin() + values.x.count();
    const PerAxis<PerLine<std::int64_t>> shares{{primal->numerators.begin(), split}, {split, primal->numerators.end()}};
    const std::optional<Rational> weight = weightIfFeasible(incidence, shares, primal->denominator);
    if (!weight)
        return std::nullopt;
    for (const Axis axis : axes)
        for (const LineId line : values[axis].ids())
            values[axis][line] = static_cast<double>(shares[axis][line]) / static_cast<double>(primal->denominator);
    return ExactLp{*weight, primal->denominator};
}

std::optional<ExactLp> proveExact(const Incidence& incidence, PerAxis<PerLine<double>>& values,
                                  PerShape<double>& prices) {
    std::optional<CommonFractions> dual = guessFractions(prices);
    PerAxis<PerLine<double>> fractions = values;
    std::optional<ExactLp> proof = dual || !incidence.continuous ? proveFeasible(incidence, fractions) : std::nullopt;
    if (!proof)
        return std::nullopt;
    if (!dual || !provesValue(incidence, *dual, proof->value)) {
        dual = pricesOverWeights(incidence, prices, proof->valueDenominator);
        if (!dual || !provesValue(incidence, *dual, proof->value))
            return std::nullopt;
    }
    values = std::move(fractions);
    for (const ShapeId shape : prices.ids())
        prices[shape] = static_cast<double>(dual->numerators[shape.index]) / static_cast<double>(dual->denominator);
    proof->priceDenominator = dual->denominator;
    return proof;
}

} // namespace stablab

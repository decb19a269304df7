#include "solver/lp/fractions.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stablab {
namespace {

/// With weights up to 1e6 and 250,000 numbers, sums of numerators then stay within 63 bits.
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

std::optional<ExactLp> proveExact(const Incidence& incidence, PerAxis<PerLine<double>>& values,
                                  PerShape<double>& prices) {
    std::vector<double> both(values.x.begin(), values.x.end());
    both.insert(both.end(), values.y.begin(), values.y.end());
    const std::optional<CommonFractions> primal = guessFractions(both);
    const std::optional<CommonFractions> dual = primal ? guessFractions(prices) : std::nullopt;
    if (!dual)
        return std::nullopt;

    const auto split = primal->numerators.begin() + values.x.count();
    const PerAxis<PerLine<std::int64_t>> shares{{primal->numerators.begin(), split}, {split, primal->numerators.end()}};
    const PerShape<std::int64_t> priceShares(dual->numerators);
    const PerShape<std::int64_t> fromX = sumsOverShapes(incidence.spans, Axis::X, shares.x);
    const PerShape<std::int64_t> fromY = sumsOverShapes(incidence.spans, Axis::Y, shares.y);
    for (const ShapeId shape : incidence.spans.ids())
        if (incidence.stabbable(shape) ? fromX[shape] + fromY[shape] < primal->denominator : priceShares[shape] != 0)
            return std::nullopt;

    Rational value;
    for (const Axis axis : axes) {
        const PerLine<std::int64_t> loads = sumsOverLines(incidence, axis, priceShares);
        for (const LineId line : loads.ids()) {
            const Rational& weight = incidence.lines[axis][line].weight;
            if (Rational(loads[line], dual->denominator) > weight)
                return std::nullopt;
            if (shares[axis][line] != 0)
                value = value + weight * Rational(shares[axis][line], primal->denominator);
        }
    }
    if (value != Rational(std::accumulate(priceShares.begin(), priceShares.end(), std::int64_t{0}), dual->denominator))
        return std::nullopt;

    for (const Axis axis : axes)
        for (const LineId line : values[axis].ids())
            values[axis][line] = static_cast<double>(shares[axis][line]) / static_cast<double>(primal->denominator);
    for (const ShapeId shape : prices.ids())
        prices[shape] = static_cast<double>(priceShares[shape]) / static_cast<double>(dual->denominator);
    return ExactLp{value, primal->denominator, dual->denominator};
}

} // namespace stablab

#pragma once

#include "solver/rounding/method.h"
#include "solver/rounding/threshold_density.h"

// The analysis of threshold rounding for segments: sections 1.2 and 2 of the paper.

namespace stablab {

struct Extremum {
    double at = 0;
    double value = 0;
};

/// The two coefficients of (6), for τ uniform on (0, ρ].
double thresholdCoefficient(double rho);
double netCoefficient(double rho);
/// The ρ at which the two coefficients are equal, and their common value.
Extremum balancedRho();

/// What one of that axis's lines of value z adds to the bound (7), per unit of its LP weight.
double linePay(double z, Axis axis, Thresholds tau);
/// μ of (9): the charge in the bound (8) to a line of LP value z, per unit of its LP weight, averaged over the coin
/// that swaps τx and τy.
double lineCost(double z, Thresholds tau);
/// μ̄(z) of Lemma 1. Needs 0 < α < β < 1.
double meanLineCost(const ThresholdDensity& density, double z);
/// The largest μ̄(z), which is the ratio that the density proves.
Extremum worstLineValue(const ThresholdDensity& density);

/// The density of LP values in Figure 1.
double limitDensity(double t);
/// γ(τx, τy): the ratio of the bound to the LP value, if the lines' values have the density `limitDensity`.
double limitRatio(Thresholds tau);
struct LimitMinimum {
    Thresholds tau; ///< With τx ≤ τy; the mirror image is a minimum too.
    double ratio = 0;
};
LimitMinimum leastLimitRatio();

} // namespace stablab

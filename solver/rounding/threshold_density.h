#pragma once

#include <cmath>

namespace stablab {

/// The distribution of section 2: τ has a density that rises linearly on [α, β], and its partner is τ′ = h(τ).
struct ThresholdDensity {
    double alpha = 0.25;
    double beta = 0.45;

    /// ρ(τ).
    double density(double tau) const {
        return tau < alpha || tau > beta ? 0 : 2 * (tau - alpha) / std::pow(beta - alpha, 2);
    }
    /// The τ below which a share u of the distribution lies.
    double quantile(double u) const { return alpha + (beta - alpha) * std::sqrt(u); }
    /// The partner of `tau`. The function h is its own inverse, and h(β) = β.
    double h(double tau) const { return 1 - std::pow(1 - beta, 2) / (1 - tau); }
};

} // namespace stablab

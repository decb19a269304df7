#include "solver/theory/thresholds.h"

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <functional>

namespace stablab {
namespace {

using RealFunction = std::function<double(double)>;

/// Integrates piecewise by Gauss quadrature. `f` must be smooth between the breakpoints in `joints`.
double integral(const RealFunction& f, double from, double to, std::vector<double> joints) {
    joints.push_back(to);
    std::sort(joints.begin(), joints.end());
    double sum = 0;
    for (const double joint : joints)
        if (joint > from && joint <= to)
            sum += boost::math::quadrature::gauss<double, 30>::integrate(f, std::exchange(from, joint), joint);
    return sum;
}

/// Minimises `f` by a grid scan, and refines the best sample with Brent's method.
Extremum minimum(const RealFunction& f, double from, double to, int samples) {
    const double step = (to - from) / samples;
    Extremum best{from, f(from)};
    for (int i = 1; i <= samples; ++i)
        if (const double value = f(from + i * step); value < best.value)
            best = {from + i * step, value};
    constexpr int bits = 26;
    const auto [at, value] =
        boost::math::tools::brent_find_minima(f, std::max(from, best.at - step), std::min(to, best.at + step), bits);
    return value < best.value ? Extremum{at, value} : best;
}

double limitIntegral(const RealFunction& f, double from, double to) {
    return integral(f, from, to, {0.2, 0.4, 0.5});
}

} // namespace

double thresholdCoefficient(double rho) {
    return 1 / rho;
}

double netCoefficient(double rho) {
    return -std::log1p(-rho) / rho;
}

Extremum balancedRho() {
    return minimum([](double rho) { return std::max(thresholdCoefficient(rho), netCoefficient(rho)); }, 0.01, 0.99,
                   100);
}

double linePay(double z, Axis axis, Thresholds tau) {
    return z > 0 && reaches(z, tau[axis]) ? 1 / z : 1 / (1 - tau[other(axis)]);
}

double lineCost(double z, Thresholds tau) {
    return (linePay(z, Axis::X, tau) + linePay(z, Axis::Y, tau)) / 2;
}

double meanLineCost(const ThresholdDensity& density, double z) {
    std::vector<double> joints{z, z < 1 ? density.h(z) : 0};
    for (double gap = 0.1; gap > 1 - density.beta; gap /= 8) // 1/(1 − τ) is steep if β is close to 1.
        joints.push_back(1 - gap);
    return integral(
        [&](double tau) {
            return lineCost(z, {tau, density.h(tau)}) * density.density(tau);
        },
        density.alpha, density.beta, joints);
}

Extremum worstLineValue(const ThresholdDensity& density) {
    // μ̄ is constant up to α and falls from h(α) on. Its one kink in between is at β.
    const auto negated = [&](double z) { return -meanLineCost(density, z); };
    const Extremum below = minimum(negated, density.alpha, density.beta, 100);
    const Extremum above = minimum(negated, density.beta, density.h(density.alpha), 100);
    const Extremum& worst = above.value < below.value ? above : below;
    return {worst.at, -worst.value};
}

double limitDensity(double t) {
    return t <= 0 || t >= 0.5 ? 0 : t < 0.2 ? 0.5 : t < 0.4 ? 18.75 * t - 3.25 : 4.25;
}

double limitRatio(Thresholds tau) {
    const auto mass = [](double t) { return t * limitDensity(t); };
    static const double total = limitIntegral(mass, 0, 1);
    double bound = 0;
    for (const Axis axis : axes)
        bound += limitIntegral(limitDensity, tau[axis], 1) + limitIntegral(mass, 0, tau[axis]) / (1 - tau[other(axis)]);
    return bound / (2 * total);
}

LimitMinimum leastLimitRatio() {
    const auto bestX = [](double tauY) {
        return minimum([&](double tauX) { return limitRatio({tauX, tauY}); }, 0, tauY, 30);
    };
    const Extremum y = minimum([&](double tauY) { return bestX(tauY).value; }, 0.02, 0.98, 48);
    return {{bestX(y.at).at, y.at}, y.value};
}

} // namespace stablab

// The analysis for one threshold, and for the paper's density of two.

#include "app/figures/analysis/parts.h"
#include "solver/theory/thresholds.h"

namespace stablab {
namespace {

class OneThresholdPage final : public PageContent {
public:
    using PageContent::PageContent;

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        Plot plot(scene, theme, area, {0, 1}, {1, 3});
        plot.axes("ρ", "expected cost per unit of LP weight: the two coefficients of the paper's (6)");
        plot.function(thresholdCoefficient, {0.01, 1}, {theme.hue.y, theme.px(3.5)});
        plot.function(netCoefficient, {0.001, 0.999}, {theme.hue.x, theme.px(3.5)});
        plot.label(plot.at(0.03, 2.6), "lines taken by threshold: 1/ρ", theme.hue.y);
        plot.label(plot.at(0.05, netCoefficient(0.05) + 0.14), "the net: ln(1/(1 − ρ)) / ρ", theme.hue.x);
        plot.marker(best_.at, best_.value, theme.ink, "e/(e−1) = " + decimal(best_.value, 4));
        plot.level(Axis::X, rho_, {}, theme.softInk);
        plot.marker(rho_, thresholdCoefficient(rho_), theme.hue.y, decimal(thresholdCoefficient(rho_)));
        plot.marker(rho_, netCoefficient(rho_), theme.hue.x, decimal(netCoefficient(rho_)));
    }

    QString prose() const override {
        return QString("For horizontal segments, draw τ uniformly from (0, ρ]. A horizontal line of value y is taken "
                       "with probability at most y/ρ, and the "
                       "vertical net costs w(x)/(1 − τ). At ρ = %1 the expected cost is therefore at most %2 w(y) + %3 "
                       "w(x). A larger ρ takes fewer lines "
                       "but makes the net dearer. The ratio is the larger coefficient, so it is least where they "
                       "cross: at ρ = 1 − 1/e = %4.")
            .arg(decimal(rho_), decimal(thresholdCoefficient(rho_)), decimal(netCoefficient(rho_)),
                 decimal(best_.at, 4));
    }

private:
    double rho_ = settings().thresholdRange;
    Extremum best_ = balancedRho();
};

class SegmentsPage final : public PageContent {
public:
    using PageContent::PageContent;

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        const double alpha = density_.alpha;
        const double beta = density_.beta;
        Plot density(scene, theme, partOf(area, {0, 0.33}, {0, 0.49}), {0, 1}, {0, 1.2 * density_.density(beta)});
        scene.polyline({density.at(alpha, 0), density.at(beta, density_.density(beta)), density.at(beta, 0)},
                       {theme.hue.x, theme.px(2.5)}, faded(theme.hue.x, 0.25));
        density.axes("τ", "the density ρ(τ)");

        Plot partner(scene, theme, partOf(area, {0, 0.33}, {0.51, 1}), {0, 1}, {0, 1});
        partner.axes("τ", "the partner τ′ = h(τ)");
        const auto h = [&](double tau) { return density_.h(tau); };
        partner.function(h, {0, 0.999}, {theme.softInk, theme.px(1)});
        partner.function(h, {alpha, beta}, {theme.hue.y, theme.px(4)});

        const Extremum worst = worstLineValue(density_);
        Plot plot(scene, theme, partOf(area, {0.36, 1}), {0, 1}, {1, std::max(2.15, worst.value * 1.08)});
        plot.axes("a line's LP value z", "μ̄(z): what the line costs on average, per unit of LP weight");
        plot.function([&](double z) { return meanLineCost(density_, z); }, {0, 1}, {theme.ink, theme.px(3)});
        plot.level(Axis::Y, 2, "2", theme.softInk);
        plot.marker(worst.at, worst.value, theme.alarm,
                    "worst: " + decimal(worst.value, 4) + " at z = " + decimal(worst.at));
        for (const Axis axis : axes) {
            const Cells values = hasShapes() ? Cells(solved().lp.values[axis]).coarsened(60) : Cells();
            for (int cell = 1; cell < values.count(); ++cell) {
                const double z = values.low(cell);
                scene.line(plot.at(z, 1), plot.at(z, meanLineCost(density_, z)),
                           {faded(theme.hue[axis], 0.5), theme.px(1), Dash::Dotted});
                const QPointF point = plot.at(z, meanLineCost(density_, z));
                axis == Axis::X ? scene.disc(point, theme.px(7), theme.hue.x)
                                : scene.diamond(point, theme.px(6), theme.hue.y, {theme.paper, theme.px(1)});
            }
        }
    }

    QString prose() const override {
        const Extremum worst = worstLineValue(density_);
        QString text =
            QString("Draw τ from the density, let τ′ = h(τ), and toss a coin for which is τx. In the bound, a line of "
                    "value z costs 1/z per unit of LP "
                    "weight if it reaches its threshold, and otherwise 1/(1 − the other threshold). μ̄(z) is the mean "
                    "of that, and its maximum, %1, is the "
                    "ratio that α and β prove%2. ")
                .arg(decimal(worst.value, 4), worst.value < 2 ? "" : ", which is no better than the method “half”");
        if (hasShapes() && !solved().lp.integral())
            text += "The marks are the open drawing's fractional values: discs for vertical lines, diamonds for "
                    "horizontal ones.";
        return text;
    }

private:
    ThresholdDensity density_ = settings().density;
};

} // namespace

AnalysisPage oneThresholdPage() {
    const PageSlider range =
        sliderFor(&PageSettings::thresholdRange, "ρ", "The threshold is uniform on (0, ρ]", {0.34, 0.94}, 100);
    return {"parallel",
            "One Threshold",
            "Why parallel segments give e/(e−1)",
            AnalysisPage::Follows::Nothing,
            makeContent<OneThresholdPage>,
            {range}};
}

AnalysisPage segmentsPage() {
    const PageSlider alpha{"α",
                           "Where the density of τ starts",
                           {0.01, 0.69},
                           100,
                           [](const PageSettings& settings) { return settings.density.alpha; },
                           [](PageSettings& settings, double at) {
                               settings.density = {at, std::max(settings.density.beta, at + 0.01)};
                           }};
    const PageSlider beta{"β",
                          "Where the density of τ ends",
                          {0.02, 0.7},
                          100,
                          [](const PageSettings& settings) { return settings.density.beta; },
                          [](PageSettings& settings, double at) {
                              settings.density = {std::min(settings.density.alpha, at - 0.01), at};
                          }};
    return {"segments",
            "Segments",
            "Why the paper's density of thresholds beats 2",
            AnalysisPage::Follows::TheLp,
            makeContent<SegmentsPage>,
            {alpha, beta}};
}

} // namespace stablab

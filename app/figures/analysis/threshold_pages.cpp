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
        plot.axes("ρ, the top of the threshold's range", "a line's expected charge per unit of value");
        plot.function(thresholdCoefficient, {0.01, 1}, {theme.hue.y, theme.px(3.5)});
        plot.function(netCoefficient, {0.001, 0.999}, {theme.hue.x, theme.px(3.5)});
        plot.label(plot.at(0.03, 2.6), "a horizontal line: 1/ρ", theme.hue.y);
        plot.label(plot.at(0.05, netCoefficient(0.05) + 0.14), "a vertical line: ln(1/(1 − ρ)) / ρ", theme.hue.x);
        plot.marker(best_.at, best_.value, theme.ink, "e/(e−1) ≈ " + ratioBoundText(best_.value, Claim::AtMost));
        plot.level(Axis::X, rho_, {}, theme.softInk);
        plot.marker(rho_, thresholdCoefficient(rho_), theme.hue.y,
                    ratioBoundText(thresholdCoefficient(rho_), Claim::AtMost));
        plot.marker(rho_, netCoefficient(rho_), theme.hue.x, ratioBoundText(netCoefficient(rho_), Claim::AtMost));
    }

    QString takeaway() const override {
        return "For horizontal segments, one random threshold from 0 to 1 − 1/e costs at most e/(e−1) ≈ 1.582 times "
               "the "
               "LP on average.";
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"v", "a line's value: the fraction that the LP takes"},
                {"LP", "the sum of all the values"},
                {"τ", "a horizontal line is taken if its v reaches τ"},
                {"ρ", "τ is uniformly random from 0 to ρ"}};
    }
    QString prose() const override {
        return QString("A horizontal line is taken with probability at most v/ρ. The segments left have more than 1 − "
                       "τ from vertical lines, so stabbing them costs at most v/(1 − τ) for each vertical line. "
                       "At ρ = %1 these average at most %2 v and %3 v. A larger ρ takes fewer horizontal lines but "
                       "makes the "
                       "vertical ones dearer. The guarantee is the larger factor, so it is least where they cross: at "
                       "ρ = 1 − 1/e ≈ %4.")
            .arg(decimal(rho_), ratioBoundText(thresholdCoefficient(rho_), Claim::AtMost),
                 ratioBoundText(netCoefficient(rho_), Claim::AtMost), decimal(best_.at));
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
        density.axes("τ", "how likely each τ is");

        Plot partner(scene, theme, partOf(area, {0, 0.33}, {0.51, 1}), {0, 1}, {0, 1});
        partner.axes("τ", "its partner τ′");
        const auto h = [&](double tau) { return density_.h(tau); };
        partner.function(h, {0, 0.999}, {theme.softInk, theme.px(1)});
        partner.function(h, {alpha, beta}, {theme.hue.y, theme.px(4)});

        const Extremum worst = worstLineValue(density_);
        Plot plot(scene, theme, partOf(area, {0.36, 1}), {0, 1}, {1, std::max(2.15, worst.value * 1.08)});
        plot.axes("a line's value v", "its expected charge per unit of value");
        plot.function([&](double z) { return meanLineCost(density_, z); }, {0, 1}, {theme.ink, theme.px(3)});
        plot.level(Axis::Y, 2, "2", theme.softInk);
        plot.marker(worst.at, worst.value, theme.alarm,
                    QString("worst: %1 at v ≈ %2").arg(ratioBoundText(worst.value, Claim::AtMost), decimal(worst.at)));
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

    QString takeaway() const override {
        const double worst = worstLineValue(density_).value;
        return QString(worst < 2
                           ? "With two random thresholds no line adds more than %1 times its value on average, "
                             "so segments cost at most %1 × LP."
                           : "With this range a line can add about %1 times its value on average, which is no better "
                             "than the factor 2 of thresholds at 1/2.")
            .arg(ratioBoundText(worst, Claim::AtMost));
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"v", "a line's value: the fraction that the LP takes"},
                {"LP", "the sum of all the values"},
                {"τ", "a threshold: a line is taken if v reaches it"},
                {"α, β", "τ is drawn from α to β, more often near β"},
                {"τ′", "the other threshold: (1 − τ)(1 − τ′) = (1 − β)²"}};
    }
    QString prose() const override {
        const Extremum worst = worstLineValue(density_);
        QString text =
            QString(
                "A coin gives τ to one direction and τ′ to the other. A line adds 1 to the cost if it reaches its "
                "threshold. If not, it helps to stab the segments left, and adds at most v/(1 − the other threshold). "
                "The curve is the expectation of that, divided by v, and its peak, %1, is the guarantee. ")
                .arg(ratioBoundText(worst.value, Claim::AtMost));
        if (worst.value >= 2)
            text += "That is no better than the method “half”. ";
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
        sliderFor(&PageSettings::thresholdRange, "rho", "ρ", "The threshold is uniform on (0, ρ]", {0.34, 0.94}, 100);
    return {"parallel",
            "One Threshold",
            "Why parallel segments give e/(e−1)",
            "In the paper: (6) in section 1.2",
            AnalysisPage::Follows::Nothing,
            makeContent<OneThresholdPage>,
            {range}};
}

AnalysisPage segmentsPage() {
    const PageSlider alpha{"alpha",
                           "α",
                           "Where the density of τ starts",
                           {0.01, 0.69},
                           100,
                           [](const PageSettings& settings) { return settings.density.alpha; },
                           [](PageSettings& settings, double at) {
                               settings.density = {at, std::max(settings.density.beta, at + 0.01)};
                           }};
    const PageSlider beta{"beta",
                          "β",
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
            "In the paper: Lemma 1 in section 2",
            AnalysisPage::Follows::TheLp,
            makeContent<SegmentsPage>,
            {alpha, beta}};
}

} // namespace stablab

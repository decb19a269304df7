#include "app/figures/analysis/parts.h"
#include "solver/theory/thresholds.h"

#include <cmath>

namespace stablab {
namespace {

class LimitPage final : public PageContent {
public:
    static constexpr double shown = 0.8;

    using PageContent::PageContent;

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        Plot density(scene, theme, partOf(area, {0, 0.42}), {0, shown}, {0, 5});
        QPolygonF outline{density.at(0, 0)};
        for (const double t : {1e-9, 0.2, 0.4, 0.5 - 1e-9, 0.5})
            outline << density.at(t, limitDensity(t));
        scene.polyline(outline, {theme.ink, theme.px(2.5)}, faded(theme.softInk, 0.2));
        density.axes("a line's value v", "how many lines have that value");
        for (const Axis axis : axes)
            density.level(Axis::X, tau_[axis], tauName(axis), theme.hue[axis]);

        constexpr int cells = 40;
        constexpr double span = 0.6;
        Plot plot(scene, theme, partOf(area, {0.46, 1}), {0, shown}, {0, shown});
        for (int x = 0; x < cells; ++x)
            for (int y = 0; y < cells; ++y) {
                const double side = shown / cells;
                const double excess = limitRatio({(x + 0.5) * side, (y + 0.5) * side}) - least_.ratio;
                plot.cell({x * side, (x + 1) * side}, {y * side, (y + 1) * side},
                          theme.heat(std::sqrt(std::max(0.0, excess) / span)));
            }
        plot.axes("τx", "τy");
        plot.heatKey("bound / LP:  " + ratioBoundText(least_.ratio, Claim::AtLeast),
                     decimal(least_.ratio + span, 2, Claim::AtLeast) + " or more");
        plot.marker(least_.tau.y, least_.tau.x, theme.alarm);
        plot.marker(least_.tau.x, least_.tau.y, theme.alarm, "least: " + ratioBoundText(least_.ratio, Claim::AtLeast));
        plot.marker(tau_.x, tau_.y, theme.ink, ratioBoundText(limitRatio(tau_), Claim::AtMost));
    }

    QString takeaway() const override {
        return QString("For segments, no way of drawing thresholds lets this proof give a guarantee below %1.")
            .arg(ratioBoundText(least_.ratio, Claim::AtLeast));
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"v", "a line's value: the fraction that the LP takes"},
                {"LP", "the sum of all the values"},
                {"τx, τy", "a line is taken if v reaches its direction's τ"},
                {"bound", "1 for a line taken, else v/(1 − the other τ)"}};
    }
    QString prose() const override {
        return QString("Suppose that in both directions the values are spread as on the left. The map shows the bound "
                       "divided by LP at every pair of thresholds: %1 at the sliders. No pair brings it below %2, "
                       "reached at "
                       "(%3, %4) and its mirror image, "
                       "so no average over pairs can either. That limits the proof only: such values need not be the "
                       "LP solution of any drawing.")
            .arg(ratioBoundText(limitRatio(tau_), Claim::AtMost), ratioBoundText(least_.ratio, Claim::AtLeast),
                 decimal(least_.tau.x), decimal(least_.tau.y));
    }

private:
    Thresholds tau_ = settings().tried;
    LimitMinimum least_ = leastLimitRatio();
};

} // namespace

AnalysisPage limitPage() {
    AnalysisPage page{"limit",
                      "The Limit of the Method",
                      "LP values for which no thresholds do much better",
                      "In the paper: Figure 1 in section 2",
                      AnalysisPage::Follows::Nothing,
                      makeContent<LimitPage>};
    for (const Axis axis : axes)
        page.controls.emplace_back(
            PageSlider{axis == Axis::X ? "tau_x" : "tau_y",
                       tauName(axis),
                       "A threshold to try",
                       {0.01, LimitPage::shown},
                       100,
                       [axis](const PageSettings& settings) { return settings.tried[axis]; },
                       [axis](PageSettings& settings, double tau) { settings.tried[axis] = tau; }});
    return page;
}

} // namespace stablab

#include "app/figures/analysis/parts.h"
#include "solver/theory/distribution.h"
#include "solver/theory/thresholds.h"

#include <cmath>

namespace stablab {
namespace {

class DistributionPage final : public PageContent {
public:
    DistributionPage(const PageSubject& subject, const PageSettings& settings, const Stop& stop)
        : PageContent(subject, settings), best_(bestDistribution(settings.grid, stop)) {}

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        Plot pairs(scene, theme, partOf(area, {0, 0.45}), {0, 0.75}, {0, 0.75});
        pairs.axes("τx", "τy; a disc's area is its probability");
        pairs.function([&](double tau) { return paper_.h(tau); }, {paper_.alpha, paper_.h(paper_.alpha)},
                       {theme.hue.y, theme.px(3)});
        pairs.label(pairs.at(paper_.h(paper_.alpha), paper_.alpha), "paper", theme.hue.y);

        Plot costs(scene, theme, partOf(area, {0.48, 1}), {0, 0.7}, {1.6, 2.02});
        costs.axes("a line's value v", "its expected charge per unit of value");
        costs.function([&](double z) { return meanLineCost(paper_, z); }, {0, 0.7}, {theme.hue.y, theme.px(3)});
        costs.marker(paperWorst_.at, paperWorst_.value, theme.hue.y,
                     "paper " + ratioBoundText(paperWorst_.value, Claim::AtMost));

        for (const WeightedThresholds& pair : best_->withCoin())
            scene.disc(pairs.at(pair.tau.x, pair.tau.y), theme.px(1 + 30 * std::sqrt(pair.probability)),
                       faded(theme.hue.x, 0.55));
        QPolygonF curve;
        for (int i = 0; i <= best_->grid; ++i)
            if (const double z = static_cast<double>(i) / best_->grid; z <= 0.7 && best_->meanLineCost(z) >= 1.6)
                curve << QPointF(z, best_->meanLineCost(z));
        costs.curve(curve, {theme.hue.x, theme.px(3)});
        costs.label(costs.at(0.02, best_->ratio), "by LP " + ratioBoundText(best_->ratio, Claim::AtMost), theme.hue.x);
    }

    QString takeaway() const override {
        return QString("Letting a linear programme choose how the thresholds are drawn lowers the guarantee for "
                       "segments from %1 to %2.")
            .arg(ratioBoundText(paperWorst_.value, Claim::AtMost), ratioBoundText(best_->ratio, Claim::AtMost));
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"v", "a line's value: the fraction that the LP takes"},
                {"τx, τy", "a line is taken if v reaches its direction's τ"},
                {"N", "thresholds are multiples of 1/N"},
                {"paper", "the draw on the page Segments"}};
    }
    QString prose() const override {
        const QString text =
            "The guarantee is the peak of the curve on the right. So give each pair of thresholds on a grid a "
            "probability, and let a linear programme make that peak as low as it can: it flattens the curve. Between "
            "grid points the curve only falls, so the result is a true bound. The paper's journal version uses an LP "
            "for this too. ";
        return text + QString("With N = %1 it is %2, from %3; the paper's is %4.")
                          .arg(best_->grid)
                          .arg(ratioBoundText(best_->ratio, Claim::AtMost), counted(std::ssize(best_->pairs), "pair"),
                               ratioBoundText(paperWorst_.value, Claim::AtMost));
    }

private:
    ThresholdDensity paper_;
    Extremum paperWorst_ = worstLineValue(paper_);
    /// Empty only if the computation was stopped, in which case the page is never shown.
    std::optional<GridDistribution> best_;
};

} // namespace

AnalysisPage distributionPage() {
    const PageSlider grid{"grid",
                          "grid N",
                          "Thresholds are multiples of 1/N",
                          {4, 300},
                          1,
                          [](const PageSettings& settings) { return settings.grid; },
                          [](PageSettings& settings, double value) { settings.grid = qRound(value); }};
    return {"distribution",
            "A Better Distribution",
            "The best distribution of thresholds, found by LP",
            "The paper's footnote 3 says that one exists",
            AnalysisPage::Follows::Nothing,
            makeContent<DistributionPage>,
            {grid, StockControl::BetterDraws}};
}

} // namespace stablab

#include "app/figures/analysis/parts.h"
#include "app/teaching/method_wording.h"
#include "geometry/random.h"
#include "solver/rounding/draws.h"

#include <numeric>

namespace stablab {
namespace {

class DrawsPage final : public PageContent {
public:
    DrawsPage(const PageSubject& subject, const PageSettings& settings, const Stop& stop)
        : PageContent(subject, settings), better_(subject.betterDraws && subject.rounding.method == &segmentsMethod()) {
        if (!hasShapes())
            return;
        const Relaxation relaxation = solved().relaxation();
        costs_ = costDistribution(*rounding().method, relaxation,
                                  better_ ? betterDraws() : outcomeDistribution(*rounding().method, relaxation), stop);
        Random random(1);
        for (int i = 0; i < settings.draws; ++i)
            draws_.push_back(random.uniform());
    }

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        if (!hasShapes())
            return addNote(scene, area, "Draw some shapes first.", theme);
        const std::vector<CostChance>& chances = costs_.chances;
        const Range range = Range{solved().lp.lowerBound, std::max(chances.back().cost, promise())}.padded(0.08);
        struct Bin {
            double cost = 0;
            double exact = 0;
            double drawn = 0;
        };
        constexpr int mostBins = 36;
        const double width = range.size() / mostBins;
        std::vector<Bin> bins;
        std::vector<std::size_t> binOf;
        for (const CostChance& chance : chances) {
            if (bins.empty() || chance.cost - bins.back().cost > width)
                bins.push_back({chance.cost});
            bins.back().exact += chance.probability;
            binOf.push_back(bins.size() - 1);
        }
        for (const double u : draws_)
            bins[binOf[costs_.draw(u)]].drawn += 1 / static_cast<double>(draws_.size());
        double tallest = 0;
        for (const Bin& bin : bins)
            tallest = std::max({tallest, bin.exact, bin.drawn});

        Plot plot(scene, theme, area, range, {0, 1.25 * tallest});
        for (const Bin& bin : bins) {
            const Range across{bin.cost - 0.48 * width, bin.cost + 0.48 * width};
            plot.cell(across, {0, bin.drawn}, faded(theme.hue.x, 0.55));
            plot.cell(across, {0, bin.exact}, {}, {theme.ink, theme.px(1.5)});
        }
        plot.axes("cost of the rounding",
                  "share of " + counted(std::ssize(draws_), "draw") + " (filled), and exact probability (outlined)");
        plot.level(Axis::X, solved().lp.lowerBound, "LP " + LpWords(solved().lp).lowerBound(), theme.softInk);
        plot.level(Axis::X, promise(), "guarantee " + boundText(promise(), Claim::AtMost), theme.alarm);
        plot.level(Axis::X, costs_.expectation(), "expectation " + expectationText(costs_.expectation()), theme.ink);
        if (!draws_.empty())
            plot.level(Axis::X, mean(), "mean " + decimal(mean()), theme.hue.x);
    }

    QString takeaway() const override {
        if (rounding().method->freedom(solved().incidence().kind) == Freedom::None)
            return "This method has no thresholds to draw, so every draw costs the same.";
        return QString("Random thresholds cost %1 on average here, so the cheapest of them, at %2, cannot cost more "
                       "than that.")
            .arg(expectationText(costs_.expectation()), costText(costs_.chances.front().cost));
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"LP", "the least cost with fractions of lines"},
                {"mean", "the average cost of the draws so far"},
                {"expectation", "the average over all possible draws"},
                {"guarantee", "what is proven for drawings of this kind"}};
    }
    QString prose() const override {
        if (!hasShapes())
            return {};
        const Method& method = *rounding().method;
        if (method.freedom(solved().incidence().kind) == Freedom::None)
            return QString("The method “%1” has no thresholds to draw, so it always costs %2. Choose another method to "
                           "see a spread of costs.")
                .arg(nameOf(method), costText(costs_.expectation()));
        const double ratio = method.guarantee(solved().incidence());
        QString text =
            QString(better_ ? "Each draw takes thresholds from the better distribution and rounds with “%1”. "
                            : "Each draw takes thresholds from the method's own distribution and rounds with “%1”. ")
                .arg(nameOf(method));
        if (subject().betterDraws)
            text += better_ ? "It is better in the worst case, not on every drawing. "
                            : "The better one is for “segments” only. ";
        if (!draws_.empty())
            text += QString("The draws' mean is %1. ").arg(decimal(mean()));
        text +=
            QString(
                costs_.exact
                    ? "The mean settles on the expectation, %1, which is an exact sum over all the outcomes. "
                    : "The mean settles on the expectation, %1, which is sampled here, as the outcomes are too many. ")
                .arg(expectationText(costs_.expectation()));
        const QString claim =
            ratio < 2 ? "It is proven that the expectation is at most %1. One draw may cost more, but then "
                        "another "
                        "costs less, so the best thresholds meet the guarantee too."
                      : "For these shapes %1 is proven for the best thresholds only, not for the expectation.";
        return text + claim.arg(guaranteedCostText(solved(), method));
    }

private:
    double promise() const { return rounding().method->guarantee(solved().incidence()) * solved().lp.value(); }

    double mean() const {
        return std::accumulate(draws_.begin(), draws_.end(), 0.0,
                               [&](double sum, double u) { return sum + costs_.chances[costs_.draw(u)].cost; }) /
               static_cast<double>(draws_.size());
    }

    bool better_;
    CostDistribution costs_;
    /// Each draw's uniform number, which picks its outcome.
    std::vector<double> draws_;
};

} // namespace

AnalysisPage drawsPage() {
    constexpr int mostDraws = 200'000;
    AnalysisPage page{"draws",
                      "Random Draws",
                      "Many random thresholds, as a histogram of the cost",
                      "In the paper: Theorems 2 and 6, and Claim 7",
                      AnalysisPage::Follows::TheMethod,
                      makeContent<DrawsPage>};
    for (const int count : {1, 100, 10'000})
        page.controls.emplace_back(PageButton{
            QString("Draw %1 more").arg(grouped(count)), "Draw thresholds at random, and round with each pair",
            [count](PageSettings& settings) { settings.draws = std::min(settings.draws + count, +mostDraws); }});
    page.controls.emplace_back(
        PageButton{"Clear", "Forget the draws so far", [](PageSettings& settings) { settings.draws = 0; }});
    page.controls.emplace_back(StockControl::BetterDraws);
    return page;
}

} // namespace stablab

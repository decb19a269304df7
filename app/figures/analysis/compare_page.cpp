#include "app/figures/analysis/parts.h"
#include "app/teaching/method_wording.h"
#include "solver/rounding/comparison.h"

namespace stablab {
namespace {

class ComparePage final : public PageContent {
public:
    ComparePage(const PageSubject& subject, const PageSettings& settings, const Stop& stop)
        : PageContent(subject, settings) {
        if (hasShapes())
            scores_ = compareMethods(solved(), stop);
    }

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        if (!hasShapes())
            return addNote(scene, area, "Draw some shapes first.", theme);
        const Incidence& incidence = solved().incidence();
        const double lp = solved().lp.value();
        std::vector<QStringList> rows{{"method", "τx", "τy", "cost", "cost / " + LpWords(solved().lp).symbol(),
                                       "guarantee", "bound", "no spares", "random"}};
        double most = lp;
        for (const MethodScore& score : scores_) {
            const auto tau = [&](Axis axis) {
                return uses(score.method->freedom(incidence.kind), axis) ? thresholdText(score.tau[axis]) : "–";
            };
            rows.push_back({nameOf(*score.method), tau(Axis::X), tau(Axis::Y), costText(score.best),
                            ratioText(lp > 0 ? score.best / lp : 1), guaranteeText(score.method->guarantee(incidence)),
                            boundText(score.bound, Claim::AtMost), costText(score.pruned),
                            expectationText(score.expected)});
            most = std::max(most, score.best);
        }
        const double used = addTable(scene, partOf(area, {0.02, 0.98}, {0, 0.45}), rows, theme.text(20)).height();

        const auto count = static_cast<double>(scores_.size());
        const QRectF below = area.adjusted(0, used + theme.px(14), 0, 0);
        Plot plot(scene, theme, below, {0, most > 0 ? 1.15 * most : 1}, {-0.7, count});
        double row = count;
        for (const MethodScore& score : scores_) {
            plot.cell({0, score.best}, {row - 0.85, row - 0.15},
                      faded(theme.hue.x, score.method == rounding().method ? 0.5 : 0.25));
            scene.text(plot.at(0, row - 0.5) + QPointF(theme.px(8), 0),
                       nameOf(*score.method) + ": " + costText(score.best), theme.text(17, Align::Left, true));
            row -= 1;
        }
        plot.axis(Axis::X, "cost at the best thresholds");
        if (const std::optional<double> optimum = subject().optimum)
            plot.level(Axis::X, *optimum, "optimum " + costText(*optimum), theme.optimum);
        plot.level(Axis::X, lp, LpWords(solved().lp).symbol() + ' ' + LpWords(solved().lp).total(), theme.softInk);
    }

    QString takeaway() const override {
        const auto [least, most] = std::ranges::minmax(scores_, {}, &MethodScore::best);
        return least.best == most.best
                   ? QString("On this drawing every method rounds the same LP solution to cost %1.")
                         .arg(costText(least.best))
                   : QString("On this drawing the methods round the same LP solution to costs from %1 to %2.")
                         .arg(costText(least.best), costText(most.best));
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"τx, τy", "the method's best thresholds here"},
                {"LP", "the least cost with fractions of lines"},
                {"guarantee", "the most that cost / LP can be for this kind"},
                {"bound", "the most that the cost can be at these thresholds"},
                {"no spares", "the cost without lines that are not needed"},
                {"random", "the expected cost with random thresholds"}};
    }
    QString prose() const override {
        if (!hasShapes())
            return {};
        QString text = QString("Every method starts from the same LP solution of these %1. A better guarantee is a "
                               "promise about the worst drawing, and need not mean a lower cost on this one.")
                           .arg(countedShapes(solved().incidence()));
        for (const Method* method : allMethods())
            if (!method->appliesTo(solved().incidence().kind))
                text += ' ' + whyNotApplicable(*method, solved().incidence());
        return text;
    }

private:
    std::vector<MethodScore> scores_;
};

} // namespace

AnalysisPage comparePage() {
    return {"compare",
            "Compare Methods",
            "Every method that applies, on the open drawing",
            "In the paper: sections 1.2, 2 and 3",
            AnalysisPage::Follows::TheMethod,
            makeContent<ComparePage>};
}

} // namespace stablab

#include "app/figures/analysis/parts.h"
#include "app/figures/drawing/blocks.h"
#include "app/files/examples.h"
#include "app/teaching/method_wording.h"
#include "solver/theory/families.h"
#include "solver/theory/net_sizes.h"

namespace stablab {
namespace {

class SquaresPage final : public PageContent {
public:
    SquaresPage(const PageSubject& subject, const PageSettings& settings) : PageContent(subject, settings) {
        std::vector<ShapeId> all;
        for (const ShapeId shape : squares_.incidence().spans.ids())
            all.push_back(shape);
        for (const Axis axis : axes)
            sizes_[axis] = netSizes(squares_.relaxation(), axis, all);
    }

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        for (const Axis axis : axes)
            addSizes(scene, partOf(area, axis == Axis::X ? Range{0, 0.49} : Range{0.51, 1}, {0, 0.64}), axis, theme);
        const QRectF strip = partOf(area, {0.02, 0.98}, {0.74, 0.92});
        addParagraph(
            scene, {strip.left(), strip.top() - theme.px(25), strip.width(), theme.px(24)},
            QString("The squares' projections on %1, with a cut every %2").arg(axisName(axis_)).arg(blockLength),
            theme.text(15, Align::Left, true));
        scene.box(strip, theme.panel);
        const SquaresAxis along(squares_.instance(), axis_, strip);
        addCuts(scene, along, blocks_, true, theme);
        addCutProjections(scene, along, squares_.instance(), blocks_, theme);
        addParagraph(scene, {strip.left(), strip.bottom() + theme.px(4), strip.width(), theme.px(24)},
                     QString("%1 between cuts, and %2 on a cut. Shaded: within 1 of a cut.")
                         .arg(counted(std::ssize(blocks_.inside), "square"))
                         .arg(blocks_.crossed.size()),
                     theme.softText(14));
    }

    QString takeaway() const override {
        return QString("For unit squares with any line allowed, the ε-net at a random threshold is expected to have at "
                       "most %1 "
                       "times as many lines as "
                       "the LP gives its direction.")
            .arg(guaranteeText(ratios_[1]));
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"X, Y", "the LP's total on vertical, on horizontal lines"},
                {"τ", "a threshold, uniformly random from 0 to 1"},
                {"ε-net", "the fewest lines for the squares whose sum reaches τ"},
                {"expected", "the ε-net's expected size: the shaded area"},
                {"block", "a stretch of the axis, 6 squares long"}};
    }
    QString prose() const override {
        return QString(borrowed_
                           ? "The open drawing is not of unit squares with any line allowed, so this shows an example. "
                           : "") +
               QString("Cut the axis into blocks. For the squares between cuts the ε-net's expected size is %1, and "
                       "the page Interval "
                       "Families allows %2 %8 ≈ %3. For those on a cut it is %4, and never more than the values near "
                       "the cuts: %5 here, and 2/6 %8 over all shifts. That makes %7; blocks of length 5 give %6.")
                   .arg(decimal(inside_), guaranteeText(blockGamma_),
                        decimal(blockGamma_ * squares_.lp.weight[axis_], 3, Claim::AtMost), decimal(crossed_),
                        decimal(blocks_.nearCuts, 3, Claim::AtMost), guaranteeText(ratios_[0]),
                        guaranteeText(ratios_[1]), axis_ == Axis::X ? "X" : "Y");
    }

private:
    void addSizes(Scene& scene, const QRectF& area, Axis axis, const Theme& theme) const {
        const NetSizes& psi = sizes_[axis];
        const double total = squares_.lp.weight[axis];
        Plot plot(scene, theme, area, {0, 1}, {0, std::max({1.0, psi.sizes.front(), ratios_[0] * total}) * 1.3});
        QPolygonF outline{plot.at(0, 0)};
        for (int cell = 0; cell < psi.cells.count(); ++cell)
            outline << plot.at(psi.cells.low(cell), psi.sizes[cell]) << plot.at(psi.cells.high(cell), psi.sizes[cell]);
        scene.polyline(outline << plot.at(1, 0), {theme.hue[axis], theme.px(2.5)}, faded(theme.hue[axis], 0.22));
        plot.axes(tauName(axis),
                  byAxis(axis, "lines in the vertical ε-net", "lines in the horizontal ε-net") +
                      (psi.exact ? "" : " (sampled)"),
                  false, true);
        plot.function([&](double tau) { return total / tau; }, {0.01, 1}, {theme.softInk, theme.px(1.5)});
        const QString mass = axis == Axis::X ? "X" : "Y";
        plot.level(Axis::Y, ratios_[1] * total,
                   "proven: " + guaranteeText(ratios_[1]) + ' ' + mass + ' ' +
                       equalTo(ratios_[1] * total, boundText(ratios_[1] * total, Claim::AtMost)),
                   theme.alarm);
        plot.level(Axis::Y, psi.mean(),
                   "expected " + decimal(psi.mean(), 2) +
                       (total > 0 ? " ≈ " + decimal(psi.mean() / total, 2) + ' ' + mass : ""),
                   theme.hue[axis]);
        plot.label(plot.at(0.36, total / 0.36), "the comb: " + mass + " / τ", theme.softInk);
    }

    Axis axis_ = settings().axis;
    bool borrowed_ = !hasShapes() || !solved().incidence().continuous || solved().incidence().kind != Kind::UnitSquares;
    SolvedLp squares_ = borrowed_ ? solveInstance(exampleNamed("teaching-squares").file.drawing.instance()) : solved();
    PerAxis<NetSizes> sizes_;
    BlockPartition blocks_ =
        partitionIntoBlocks(squares_.instance(), squares_.relaxation(), axis_, blockLength, settings().blockShift);
    double inside_ = netSizes(squares_.relaxation(), axis_, blocks_.inside).mean();
    double crossed_ = netSizes(squares_.relaxation(), axis_, blocks_.crossed).mean();
    double blockGamma_ = solveFamily(staircaseFamily(blockLength - 1)).gamma;
    /// The guaranteed ratios for blocks of length 5 and 6.
    std::array<double, 2> ratios_{blockRatio(blockLength - 2), blockRatio(blockLength - 1)};
};

} // namespace

AnalysisPage squaresPage() {
    const PageSlider shift = sliderFor(&PageSettings::blockShift, "shift", "shift",
                                       "Where the first cut falls, in sides of a square", {0, blockLength - 0.05}, 20);
    return {"squares",
            "Unit Squares",
            "The expected size of an ε-net, and the blocks that bound it",
            "In the paper: Theorem 6 and Claim 7 in section 3",
            AnalysisPage::Follows::TheLp,
            makeContent<SquaresPage>,
            {StockControl::AxisChoice, shift}};
}

} // namespace stablab

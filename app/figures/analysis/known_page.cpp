#include "app/figures/analysis/known_figures.h"
#include "app/figures/analysis/parts.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/files/shipped_bounds.h"

namespace stablab {
namespace {

/// The bounds for squares and then for segments, each in the order: the paper's lower bound, StabLab's lower and upper
/// bounds, and the paper's upper bound.
enum KnownBound {
    PaperSquaresLow,
    SquaresLow,
    SquaresHigh,
    PaperSquaresHigh,
    PaperSegmentsLow,
    SegmentsLow,
    SegmentsHigh,
    PaperSegmentsHigh,
    BoundCount
};

std::array<double, BoundCount> valuesOf(const KnownBounds& known) {
    return {known.paperSquaresLower,         known.squaresWitness.gap().toDouble(),
            known.squaresUpper().toDouble(), known.paperSquaresUpper,
            known.paperSegmentsLower,        known.segmentsWitness.gap().toDouble(),
            known.distribution.ratio,        known.paperSegmentsUpper};
}

bool isOurs(int bound) {
    return bound % 4 == 1 || bound % 4 == 2;
}

QString labelOf(int bound, const std::array<double, BoundCount>& values) {
    return ratioBoundText(values[bound], bound % 4 < 2 ? Claim::AtLeast : Claim::AtMost);
}

/// Returns the position of `value` on the number line to which `bound` belongs.
QPointF placeOnLine(int bound, double value, const QRectF& area, const Theme& theme) {
    const QRectF lines = partOf(area, {0, 0.53}).adjusted(theme.px(122), 0, 0, 0);
    return {lines.left() + (value - 1.46) / 0.54 * lines.width(),
            lines.center().y() + theme.px(bound < PaperSegmentsLow ? -70 : 30)};
}

/// StabLab's bounds are labelled above the number line, and the paper's below it.
QPointF labelPlace(int bound, double value, const QRectF& area, const Theme& theme) {
    return placeOnLine(bound, value, area, theme) + QPointF(0, theme.px(isOurs(bound) ? -22 : 21));
}

class KnownPage final : public PageContent {
public:
    KnownPage(PageSubject subject, PageSettings settings, const Stop& /*stop*/)
        : PageContent(std::move(subject), std::move(settings)) {}

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        addNumberLines(scene, area, theme);
        addParagraph(scene, {area.left(), area.center().y() + theme.px(95), 0.55 * area.width(), theme.px(22)},
                     "For rectangles the integrality gap is exactly 2. For weighted squares it is open.",
                     theme.softText(14));
        const QRectF figure = partOf(area, {0.57, 1});
        const MassDesign& squares = known_.squaresWitness.design;
        if (settings().bound == SquaresLow)
            addSquaresWitness(scene, figure, squares, {squares, settings().verticalLines}, theme);
        else if (settings().bound == SquaresHigh)
            addWorstBlock(scene, figure, known_.family, theme);
        else if (settings().bound == SegmentsLow)
            addSegmentsWitness(scene, figure, known_.segmentsWitness.design, theme);
        else if (settings().bound == SegmentsHigh)
            addLineCharges(scene, figure, known_.distribution, theme);
    }

    QString takeaway() const override {
        const auto values = valuesOf(known_);
        return QString(
                   "With any line allowed, the integrality gap lies from %1 to %2 for unit squares, and from %3 to %4 "
                   "for segments.")
            .arg(labelOf(SquaresLow, values), labelOf(SquaresHigh, values), labelOf(SegmentsLow, values),
                 labelOf(SegmentsHigh, values));
    }

    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"gap", "the integrality gap: the largest ratio of optimum to LP"},
                {"blue", "computed by StabLab, not peer reviewed"},
                {"grey", "in the paper's arXiv version"},
                {"open", "between the worst drawing and the best rounding"}};
    }

    QString prose() const override {
        const KnownBounds::Witness& segments = known_.segmentsWitness;
        switch (settings().bound) {
        case PaperSquaresLow:
            return "The paper gives unit squares that four lines at 1/2 each cover, so their LP is 2. Any two whole "
                   "lines miss one, so they need 3. The example “Three halves” has such squares.";
        case SquaresLow: return squaresReason();
        case SquaresHigh:
            return QString("Cut the axis at random into blocks of length %1. A search through all families of %1 "
                           "levels, checked exactly, shows that a block's ε-net is expected to have at most %2 times "
                           "its values. "
                           "A block's intervals reach 1 into the next, so each value counts 1 + 1/%1 times on average. "
                           "That makes %3.")
                .arg(known_.levels())
                .arg(fractionText(known_.family.gamma), fractionText(known_.squaresUpper()));
        case PaperSquaresHigh:
            return "The paper's Theorem 6 with its Claim 7 cuts the axis into blocks of length 6, and counts "
                   "separately "
                   "the squares on the "
                   "cuts. The page Unit Squares shows how.";
        case PaperSegmentsLow:
            return "Kovaleva and Spieksma's parallel segments have a gap that tends to e/(e − 1). The example Harmonic "
                   "rows is the start of such a family.";
        case SegmentsLow:
            return QString("Each line carries the segments that get 1 from it and from the lines across, so the LP is "
                           "at most %1. Let the heaviest vertical line that a solution leaves out have a/%2, and the "
                           "heaviest horizontal one b/%2. "
                           "It must take all heavier lines, and cross the segments on those two. That is never fewer "
                           "than %3 lines: a gap of %4.")
                .arg(fractionText(segments.lp))
                .arg(segments.design.whole)
                .arg(segments.optimum)
                .arg(fractionText(segments.gap()));
        case SegmentsHigh:
            return QString("The rounding is the paper's, but an LP chooses how likely each pair of thresholds is, on a "
                           "grid of %1. No line then adds more than %2 times its value on average. The paper's journal "
                           "version uses an LP for this too, so the figure may be known.")
                .arg(known_.distribution.grid)
                .arg(ratioBoundText(known_.distribution.ratio, Claim::AtMost));
        default: return "The paper's Lemma 1 draws the two thresholds from a curve. The page Segments shows how.";
        }
    }

private:
    void addNumberLines(Scene& scene, const QRectF& area, const Theme& theme) const {
        const auto values = valuesOf(known_);
        for (const int first : {PaperSquaresLow, PaperSegmentsLow}) {
            const auto at = [&](double value) { return placeOnLine(first, value, area, theme); };
            scene.text({area.left(), at(2).y()}, first == PaperSquaresLow ? "Unit squares" : "Segments",
                       theme.text(16, Align::Left, true));
            scene.line(at(1.46), at(2), {theme.softInk, theme.px(1.5)});
            scene.text(at(2) + QPointF(theme.px(4), 0), "2", theme.softText(14));
            const QRectF open(at(values[first + 1]) - QPointF(0, theme.px(9)),
                              at(values[first + 2]) + QPointF(0, theme.px(9)));
            scene.box(open, mixed(theme.paper, theme.highlight, 0.5));
            scene.text(open.center(), "open", theme.text(14, Align::Centre));
        }
        for (int bound = 0; bound < BoundCount; ++bound) {
            const QColor color = isOurs(bound) ? theme.hue.x : theme.softInk;
            const bool chosen = bound == settings().bound;
            scene.disc(placeOnLine(bound, values[bound], area, theme), theme.px(5.5), color);
            scene.badge({labelPlace(bound, values[bound], area, theme),
                         labelOf(bound, values),
                         {theme.px(16), chosen ? theme.paper : color, Align::Centre, true}},
                        chosen ? color : theme.paper, {color, theme.px(1)});
        }
    }

    QString squaresReason() const {
        const KnownBounds::Witness& witness = known_.squaresWitness;
        const Split split(witness.design, settings().verticalLines);
        return QString("The small dots are LP values, %1 in all. Draw every unit square that gets 1 from them. Can %2 "
                       "lines "
                       "stab those? ")
                   .arg(fractionText(witness.lp))
                   .arg(witness.optimum - 1) +
               QString("Wherever %1 vertical and %2 horizontal lines go, a column and a row shown stay free. Each "
                       "column holds at least %3/%5 and each row %4/%5, so their square is drawn, and missed. ")
                   .arg(split.lines.x)
                   .arg(split.lines.y)
                   .arg(split.least.x)
                   .arg(split.least.y)
                   .arg(witness.design.whole) +
               QString("Any other split fails too, so the gap is at least %1 ÷ (%2) = %3.")
                   .arg(witness.optimum)
                   .arg(fractionText(witness.lp), fractionText(witness.gap()));
    }

    const KnownBounds& known_ = shippedBounds();
};

bool pointAtBound(PageSettings& settings, PageHandling::Pointing pointing, QPointF pixel, const QRectF& area,
                  const Theme& theme) {
    for (int bound = 0; pointing == PageHandling::Pointing::Press && bound < BoundCount; ++bound) {
        const QPointF offset = pixel - labelPlace(bound, valuesOf(shippedBounds())[bound], area, theme);
        if (std::abs(offset.x()) < theme.px(32) && std::abs(offset.y()) < theme.px(21)) {
            settings.bound = bound;
            return true;
        }
    }
    return false;
}

bool pressKeyOnBounds(PageSettings& settings, Qt::Key key) {
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        settings.bound = (settings.bound + (key == Qt::Key_Right ? 1 : BoundCount - 1)) % BoundCount;
    return key == Qt::Key_Left || key == Qt::Key_Right;
}

} // namespace

AnalysisPage knownPage() {
    const PageSlider bound{"bound",
                           "Bound",
                           "The bound whose reason is shown",
                           {0, BoundCount - 1},
                           1,
                           [](const PageSettings& settings) { return static_cast<double>(settings.bound); },
                           [](PageSettings& settings, double index) { settings.bound = qRound(index); },
                           {"Squares: the paper's lower", "Squares: lower", "Squares: upper",
                            "Squares: the paper's upper", "Segments: the paper's lower", "Segments: lower",
                            "Segments: upper", "Segments: the paper's upper"}};
    const PageSlider split{"vertical",
                           "vertical lines",
                           "Split one line too few between the axes, against the hardest squares",
                           {0, hardestDesign(Kind::UnitSquares).optimum() - 1.0},
                           1,
                           [](const PageSettings& settings) { return static_cast<double>(settings.verticalLines); },
                           [](PageSettings& settings, double lines) {
                               settings.verticalLines = qRound(lines);
                               settings.bound = SquaresLow;
                           }};
    return {.key = "known",
            .title = "What Is Known",
            .summary = "How far off the LP can be",
            .reference = "Beyond the paper",
            .make = makeContent<KnownPage>,
            .controls = {split, bound},
            .handling =
                PageHandling{"Click a bound, or choose one with Left and Right", pointAtBound, pressKeyOnBounds}};
}

} // namespace stablab

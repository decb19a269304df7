#include "app/teaching/narration.h"
#include "app/teaching/programme.h"

#include <algorithm>

namespace stablab {
namespace {

void tellProgram(Narration& story) {
    Step& step =
        story.add({Phase::Program}, "Allow fractions: the LP",
                  "Each line gets a value v, and each shape needs 1 from its lines. The ringed shape has this row:",
                  {"Give each candidate line a value v ≥ 0: 1 takes it, 0 leaves it, and the linear programme (LP) "
                   "also allows anything between.",
                   "For a shape r, x(r) adds up the values of the vertical lines through it, and y(r) those of the "
                   "horizontal ones.",
                   "Every shape must collect at least 1."},
                  Narration::SolveLp);
    step.formula = {story.weighted ? "minimise ∑ w × v" : "minimise ∑ v", "so that {x(r)} + [y(r)] ≥ 1"};
    step.reveal.focusShape = story.sharedShape();
    step.reveal.names = true;
    if (step.reveal.focusShape)
        step.formula << primalRow(story.incidence, *step.reveal.focusShape, 5);
}

void tellSolution(Narration& story) {
    story.reveal.values = true;
    const std::optional<ShapeId> shape = story.sharedShape();
    QStringList sentences{"The bars in the margins are the lines' values."};
    if (shape)
        sentences << QString("The lines through %1 give it %2 and %3.")
                         .arg(shapeName(*shape), sumInFull(story.solved, Axis::X, *shape),
                              sumInFull(story.solved, Axis::Y, *shape));
    sentences << QString(story.lp.dearer     ? "With the pins held, the least weight of the values is W %1."
                         : !story.lp.optimal ? "The least total found so far is LP %1."
                         : story.weighted    ? "The values, each times its line's weight, add up to LP %1."
                                             : "All the values add up to LP %1.")
                     .arg(story.words.equalToTotal());
    if (!story.incidence.unstabbable.empty())
        sentences << "That leaves out the shapes that no line stabs.";
    const bool others = story.solved.unique == false && story.solved.choice.kind == SolutionKind::Corner;
    if (story.lp.integral())
        sentences
            << (others ? "In this corner every value is 0 or 1, but other solutions of the same weight have fractions."
                       : "Here every value is 0 or 1, so there is nothing to round.");
    Step& step =
        story.add({Phase::Lp},
                  QString(story.lp.dearer    ? "With the pins, the weight W is %1"
                          : story.lp.optimal ? "The LP needs only %1"
                                             : "So far the LP needs %1")
                      .arg(story.words.total()),
                  story.lp.integral() && others
                      ? "The bars are the values. In this corner all are whole, but other solutions have fractions."
                  : story.lp.integral() ? "The bars are the values. All are whole, so there is nothing to round."
                  : shape               ? "The bars are the values. The ringed shape collects:"
                                        : "The bars are the values.",
                  sentences, Narration::SolveLp);
    if (shape && !story.lp.integral())
        step.formula = {primalRow(story.incidence, *shape, 5),
                        tinted(Axis::X, sumInFull(story.solved, Axis::X, *shape)),
                        tinted(Axis::Y, sumInFull(story.solved, Axis::Y, *shape))};
    step.reveal.focusShape = shape;
    step.reveal.names = true;
}

/// Finds a line with a positive LP value that stabs two or three shapes with a positive dual variable (price). By
/// complementary slackness, those prices add up to the line's weight.
std::optional<LineRef> lineOfFewPrices(const Narration& story) {
    PerShape<int> priced;
    for (const double price : story.lp.prices)
        priced.push_back(price > 0 ? 1 : 0);
    for (const Axis axis : axes) {
        const PerLine<int> counts = sumsOverLines(story.incidence, axis, priced);
        for (const LineId line : counts.ids())
            if (story.solved.plain().values[axis][line] > 0 && counts[line] >= 2 && counts[line] <= 3)
                return LineRef{axis, line};
    }
    return std::nullopt;
}

void tellPrices(Narration& story) {
    const std::optional<LineRef> line = story.lp.exact ? lineOfFewPrices(story) : std::nullopt;
    QStringList sentences{story.weighted ? "The LP solver also gives each shape a price (the dual solution), so that "
                                           "the prices on any one line add up to at most its weight."
                                         : "The LP solver also gives each shape a price (the dual solution), so that "
                                           "the prices on any one line add up to at most 1."};
    if (line) {
        QStringList terms;
        for (const ShapeId shape : story.incidence.spans.ids())
            if (story.lp.prices[shape] > 0 && story.incidence.stabs(*line, shape))
                terms << story.words.price(story.lp.prices[shape]);
        sentences << QString("The highlighted line has %1; no label means 0.").arg(terms.join(" + "));
    }
    const QString sum = story.words.lowerBound();
    sentences << QString("Any solution's lines cover every price, so they cost at least the prices' sum, %1.").arg(sum);
    Step& step =
        story.add({Phase::Prices},
                  story.lp.dearer ? QString("No solution costs less than %1").arg(sum) : "No solution is cheaper",
                  story.weighted ? "The LP's dual prices the shapes. No line collects more than its weight."
                                 : "The LP's dual prices the shapes. No line collects more than 1.",
                  sentences, Narration::SolveLp);

    step.formula << "optimum ≥ ∑ prices " + equalTo(story.lp.lowerBound, sum);
    step.reveal.prices = true;
    step.reveal.focusLine = line;
}

} // namespace

void tellLp(Narration& story) {
    tellProgram(story);
    tellSolution(story);
    tellPrices(story);
}

} // namespace stablab

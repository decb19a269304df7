#include "app/teaching/narration.h"
#include "app/teaching/programme.h"

#include <algorithm>

namespace stablab {
namespace {

void tellTask(Narration& story) {
    const Incidence& incidence = story.incidence;
    const QString task = incidence.continuous ? "Stab all %1 with as few horizontal and vertical lines as possible."
                         : story.weighted
                             ? "Stab all %1 with some of the given lines, at the least cost. A line costs its weight w."
                             : "Stab all %1 with as few of the given lines as possible.";
    const QString last = incidence.unstabbable.empty()
                             ? "Think of faults on a circuit board, where one test checks a whole row or column."
                             : QString("No given line stabs %1 (crossed out), so there is no solution. The steps go on "
                                       "with the other shapes.")
                                   .arg(counted(std::ssize(incidence.unstabbable), "shape"));
    const QString brief = !incidence.unstabbable.empty() ? noSolutionNote(incidence) + " We go on with the others."
                          : incidence.continuous
                              ? "Cross or touch each one, with as few horizontal and vertical lines as possible."
                          : story.weighted ? "Cross or touch each one, with given lines of the least total weight w."
                                           : "Cross or touch each one, with as few of the given lines as possible.";
    story.add({Phase::Shapes}, QString("The problem: stab %1").arg(countedShapes(incidence)), brief,
              {task.arg(countedShapes(incidence)), "A line stabs a shape if it crosses or touches it.", last});
}

void tellPlan(Narration& story) {
    const MethodWording& wording = story.wording;
    const bool fixed = story.freedom == Freedom::None;
    story.add({Phase::Method}, "In general, stabbing is NP-hard",
              QString(fixed ? "So solve it with fractions of lines, and round. The method “%1” guarantees:"
                            : "So solve it with fractions of lines, and round. The best rounding of “%1” guarantees:")
                  .arg(wording.title),
              {"In general, finding the cheapest solution, the optimum, is NP-hard.",
               "So we allow fractions of lines, which is easy to solve, and then round them to whole lines.",
               QString(fixed ? "The method “%1”, by %2, guarantees at most %3 times the optimum on %4."
                             : "The method “%1”, by %2, tries several roundings, and guarantees "
                               "that the best costs at most %3 times the optimum on %4.")
                   .arg(wording.title, wording.authors, story.ratio(), wording.scope)})
            .formula
        << QString(story.lp.dearer ? "without pins, cost ≤ %1 × optimum" : "cost ≤ %1 × optimum")
               .arg(guaranteeText(story.method.guarantee(story.incidence)));
}

void tellCandidates(Narration& story) {
    story.reveal.candidates = true;
    const bool any = story.incidence.continuous;
    const QString lines = any ? "One line through each largest group of overlapping projections does all that any line "
                                "can. That leaves %1 vertical and %2 horizontal candidates."
                              : "Only the given lines may be used: %1 vertical and %2 horizontal candidates.";
    story
        .add({Phase::Candidates}, any ? "A few candidate lines are enough" : "The given lines are the candidates",
             any ? "The margins show the shapes' projections. Each largest overlap gets one dotted line."
                 : "A line stabs the shapes whose projections, in the margins, it meets.",
             {"The margins show each shape's projection on the two axes. A line stabs a shape if it meets that "
              "projection.",
              lines.arg(grouped(story.incidence.lines.x.count()), grouped(story.incidence.lines.y.count()))},
             Narration::FindCandidates)
        .reveal.lanes = true;
}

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

void tellProblem(Narration& story) {
    tellTask(story);
    tellPlan(story);
    tellCandidates(story);
    tellProgram(story);
    tellSolution(story);
    tellPrices(story);
}

} // namespace stablab

#include "app/teaching/method_wording.h"
#include "app/teaching/narration.h"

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
    story.add({Phase::Shapes}, "The problem",
              {task.arg(countedShapes(incidence)), "A line stabs a shape if it crosses or touches it.", last},
              Narration::NoCode);
}

void tellPlan(Narration& story) {
    const MethodWording wording = wordingOf(story.method);
    story.add({Phase::Method}, QString("The method: %1").arg(wording.title),
              {"In general, finding the cheapest solution, the optimum, is NP-hard.",
               "So we allow fractions of lines, which is easy to solve, and then round them to whole lines.",
               QString(story.freedom == Freedom::None
                           ? "The method “%1”, by %2, guarantees at most %3 times the optimum on %4."
                           : "The method “%1”, by %2, tries several roundings, and guarantees "
                             "that the best costs at most %3 times the optimum on %4.")
                   .arg(wording.title, wording.authors, story.ratio(), scopeOf(story.method, story.incidence)),
               story.freedom != Freedom::None && story.method.guarantee(story.incidence) >= 2
                   ? "That factor is Gaur, Ibaraki and Krishnamurti's."
                   : ""},
              Narration::NoCode);
}

void tellCandidates(Narration& story) {
    story.reveal.candidates = true;
    const QString lines = story.incidence.continuous
                              ? "One line through each largest group of overlapping projections does all that any line "
                                "can. That leaves %1 vertical and %2 horizontal candidates."
                              : "Only the given lines may be used: %1 vertical and %2 horizontal candidates.";
    story
        .add({Phase::Candidates}, "The candidate lines",
             {"The margins show each shape's projection on the two axes. A line stabs a shape if it meets that "
              "projection.",
              lines.arg(grouped(story.incidence.lines.x.count()), grouped(story.incidence.lines.y.count()))},
             Narration::FindCandidates)
        .reveal.lanes = true;
}

void tellProgram(Narration& story) {
    Step& step = story.add(
        {Phase::Program}, "The linear programme (LP)",
        {"Give each candidate line ℓ a value v(ℓ): 1 takes it, 0 leaves it, and the LP also allows anything between.",
         "Every shape must collect at least 1 from the lines through it."},
        Narration::SolveLp);
    step.formulas = {{"minimise", story.weighted ? "∑ w(ℓ) v(ℓ)" : "∑ v(ℓ)", "over all lines ℓ"},
                     {"so that", "x(r) + y(r) ≥ 1", "for each shape r"},
                     {"", "v(ℓ) ≥ 0", "for each line ℓ"},
                     {"where", "x(r) = ∑ v(ℓ)", "vertical ℓ through r"},
                     {"", "y(r) = ∑ v(ℓ)", "horizontal ℓ through r"}};
}

void tellSolution(Narration& story) {
    story.reveal.values = true;
    const std::optional<ShapeId> shape = story.sharedShape();
    QStringList sentences{"The bars in the margins are the lines' values."};
    if (shape)
        sentences << QString("The lines through %1 give it %2 and %3.")
                         .arg(shapeName(*shape), sumInFull(story.solved, Axis::X, *shape),
                              sumInFull(story.solved, Axis::Y, *shape));
    sentences << QString(!story.lp.optimal ? "The least total found so far is LP %1."
                         : story.weighted  ? "The values, each times its line's weight, add up to LP %1."
                                           : "All the values add up to LP %1.")
                     .arg(story.words.equalToTotal());
    if (!story.incidence.unstabbable.empty())
        sentences << "That leaves out the shapes that no line stabs.";
    if (story.lp.integral())
        sentences << "Here every value is 0 or 1, so there is nothing to round.";
    Step& step = story.add({Phase::Lp}, "The LP's solution", sentences, Narration::SolveLp);
    step.reveal.focusShape = shape;
}

/// Of the lines in use, whose prices fill their weight, one through two or three priced shapes.
std::optional<LineRef> lineOfFewPrices(const Narration& story) {
    PerShape<int> priced;
    for (const double price : story.lp.prices)
        priced.push_back(price > 0 ? 1 : 0);
    for (const Axis axis : axes) {
        const PerLine<int> counts = sumsOverLines(story.incidence, axis, priced);
        for (const LineId line : counts.ids())
            if (story.lp.values[axis][line] > 0 && counts[line] >= 2 && counts[line] <= 3)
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
        sentences << QString("The marked line has %1; no label means 0.").arg(terms.join(" + "));
    }
    sentences << QString("Any solution's lines cover every price, so they cost at least the prices' sum, %1.")
                     .arg(story.lp.optimal ? story.words.total() : boundText(story.lp.lowerBound, Claim::AtLeast));
    Step& step = story.add({Phase::Prices}, "Why nothing is cheaper", sentences, Narration::SolveLp);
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

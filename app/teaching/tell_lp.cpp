#include "app/teaching/narration.h"
#include "app/teaching/programme.h"

#include <algorithm>

namespace stablab {
namespace {

/// A programme with this many constraints is written out whole.
constexpr int mostRowsSpelt = 4;

void tellProgram(Narration& story) {
    Step& step =
        story.add({Phase::Program}, "Relax to a linear programme",
                  "In this LP, vertical line i has a variable x_i, and horizontal line j has y_j. Their sums "
                  "over the lines that stab shape r are x(r) and y(r). Any stabbing set gives a solution of 0s and 1s.",
                  {"The value 1 takes a line and 0 leaves it out. The LP also allows anything between, and can then be "
                   "solved quickly.",
                   "Each shape has one constraint, which says that its lines add up to at least 1."},
                  Narration::SolveLp);
    step.formula = {"minimise " + story.objective(), "subject to {x(r)} + [y(r)] ≥ 1",
                    "for all r, and {x_i}, [y_j] ≥ 0"};
    step.reveal.names = true;
    if (story.incidence.spans.count() <= mostRowsSpelt && story.incidence.unstabbable.empty()) {
        for (const ShapeId shape : story.incidence.spans.ids())
            step.formula << primalRow(story.incidence, shape, 5);
    } else if (const std::optional<ShapeId> shape = story.sharedShape()) {
        step.reveal.focusShape = shape;
        step.formula << "Example " + primalRow(story.incidence, *shape, 5);
    }
}

QString solutionClaim(const Narration& story) {
    return QString(story.lp.dearer              ? "With the pins, the values have the total W = %1"
                   : !story.lp.optimal          ? "The least total found so far is %1"
                   : story.weighted             ? "With fractions, the least cost is %1"
                   : story.words.total() == "1" ? "With fractions, %1 line is enough"
                                                : "With fractions, %1 lines are enough")
        .arg(story.words.total());
}

QString solutionCaption(const Narration& story) {
    if (story.lp.dearer)
        return "The bars in the margins are the lines' values. They are the cheapest that the pins allow, and we write "
               "W for their total.";
    if (!story.lp.optimal)
        return "The bars in the margins are the lines' values in the best solution found so far.";
    return "The bars in the margins are the lines' values in an optimal solution. We write LP for their total. Whole "
           "lines are a solution too, so they cannot do better.";
}

void tellSolution(Narration& story) {
    story.reveal.values = true;
    const std::optional<ShapeId> shape = story.sharedShape();
    const bool others = story.solved.unique == false && story.solved.choice.kind == SolutionKind::Corner;
    const QString integral = !story.lp.integral() ? ""
                             : others ? " This solution is integral, but other optimal solutions have fractions."
                             : story.solved.unique == true ? " This solution is integral, and it is the only one."
                                                           : " This solution is integral.";
    QStringList more{QString(story.weighted ? "The values, each times its line's weight, add up to %1 %2."
                                            : "All the values add up to %1 %2.")
                         .arg(story.words.symbol(), story.words.equalToTotal())};
    if (story.solved.unique == true && !story.lp.integral() && !story.lp.dearer)
        more << "The LP has no other optimal solution.";
    if (!story.incidence.unstabbable.empty())
        more << "That leaves out the shapes that no line stabs.";
    if (shape)
        more << QString("The lines through %1 give it %2 and %3.")
                    .arg(shapeName(*shape), sumInFull(story.solved, Axis::X, *shape),
                         sumInFull(story.solved, Axis::Y, *shape));
    Step& step =
        story.add({Phase::Lp}, solutionClaim(story), solutionCaption(story) + integral, more, Narration::SolveLp);
    if (shape && !story.lp.integral()) {
        constexpr int longestRow = 54;
        const QStringList sums{tinted(Axis::X, sumInFull(story.solved, Axis::X, *shape)),
                               tinted(Axis::Y, sumInFull(story.solved, Axis::Y, *shape))};
        const QString row = sums.join(",  ");
        step.formula << primalRow(story.incidence, *shape, 5) << (row.size() <= longestRow ? QStringList(row) : sums);
    }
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

void tellDual(Narration& story) {
    const Incidence& incidence = story.incidence;
    Step& step = story.add(
        {Phase::Dual}, "The dual LP gives each shape a price",
        QString(
            "The dual has a variable p_r for each shape r, which we call its price: p1 belongs to r1, and so on. It "
            "has one constraint for each line: the prices of the shapes that the line stabs add up to at most %1.")
            .arg(story.weighted ? "its weight" : "1"),
        {"Think of the prices as shares of the lines' cost, where no line may be paid for more than once."},
        Narration::SolveLp);
    step.formula = {"maximise ∑ p_r", "p_r ≥ 0"};
    step.reveal.names = true;
    step.background = true;
    if (incidence.lines.x.count() + incidence.lines.y.count() <= mostRowsSpelt) {
        for (const Axis axis : axes)
            for (const LineId line : incidence.lines[axis].ids())
                step.formula << dualRow(incidence, {axis, line}, 5);
    } else if (const std::optional<ShapeId> shape = story.sharedShape()) {
        const Axis axis = incidence.spans[*shape].x.empty() ? Axis::Y : Axis::X;
        step.reveal.focusLine = LineRef{axis, incidence.spans[*shape][axis].first};
        step.formula << dualRow(incidence, *step.reveal.focusLine, 5);
    }
}

void tellPrices(Narration& story) {
    const std::optional<LineRef> line = story.lp.exact ? lineOfFewPrices(story) : std::nullopt;
    const QString sum = story.words.lowerBound();
    QStringList more{"A shape with no label has the price 0."};
    if (line) {
        QStringList terms;
        for (const ShapeId shape : story.incidence.spans.ids())
            if (story.lp.prices[shape] > 0 && story.incidence.stabs(*line, shape))
                terms << story.words.price(story.lp.prices[shape]);
        more << QString("The prices on the highlighted line are %1.").arg(terms.join(" + "));
    }
    more << QString(story.lp.optimal ? "All the prices add up to %1, as the values do, so both are optimal."
                                     : "All the prices add up to %1.")
                .arg(sum);
    Step& step = story.add({Phase::Prices}, QString("The prices prove that no solution is below %1").arg(sum),
                           QString("The green labels are prices. Take any solution of the LP. The first inequality "
                                   "holds because x(r) + y(r) ≥ 1. For the second, collect the terms by line: each "
                                   "value is multiplied by prices that add up to at most %1.")
                               .arg(story.weighted ? "the line's weight" : "1"),
                           more, Narration::SolveLp);
    step.formula = {"∑ p_r " + equalTo(story.lp.lowerBound, sum), "≤ ∑ p_r ({x(r)} + [y(r)])",
                    "≤ " + story.objective()};
    step.reveal.prices = true;
    step.reveal.focusLine = line;
    step.background = true;
}

} // namespace

void tellLp(Narration& story) {
    tellProgram(story);
    tellSolution(story);
    tellDual(story);
    tellPrices(story);
}

} // namespace stablab

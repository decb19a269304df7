#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {
namespace {

void tellThresholds(Narration& story) {
    story.reveal.rules = true;
    QStringList values;
    QStringList rules;
    for (const Axis axis : axes)
        if (uses(story.freedom, axis)) {
            values << story.tau(axis);
            rules << (story.method.sortsShapes()
                          ? byAxis(axis, "Compare {x(r)} with {%1}", "Compare [y(r)] with [%1]")
                          : byAxis(axis, "Take line i if {x_i ≥ %1}", "Take line j if [y_j ≥ %1]"))
                         .arg(story.tau(axis));
        }
    const ThresholdOrigin origin = story.rounding.origin;
    const QString choice = origin == ThresholdOrigin::Random ? "A random draw gave %1."
                           : origin != ThresholdOrigin::Best ? "We try %1."
                           : story.rounding.exhaustive       ? "The best choice for this drawing is %1."
                                                             : "The best of the choices that were tried is %1.";
    story
        .add({Phase::Tau},
             values.isEmpty()     ? "One of each shape's two sums reaches 1/2"
             : values.size() == 1 ? "Choose a threshold"
                                  : "Choose two thresholds",
             story.wording.thresholds,
             {"A value reaches a threshold if it is at least as large.",
              values.isEmpty() ? QString() : choice.arg(values.join(", "))},
             Narration::ChooseThresholds)
        .formula = rules;
}

void tellTaking(Narration& story) {
    story.reveal.takenByThreshold = true;
    QStringList sentences;
    qsizetype count = 0;
    for (const Axis axis : axes) {
        const qsizetype taken = std::ssize(story.rounding.plan[axis].taken);
        count += taken;
        if (!uses(story.freedom, axis))
            continue;
        const QString sentence =
            taken == 0 ? byAxis(axis, "No vertical line reaches %1.", "No horizontal line reaches %1.")
            : axis == Axis::X
                ? byCount(taken, "Of the vertical lines, %n reaches %1.", "Of the vertical lines, %n reach %1.")
                : byCount(taken, "Of the horizontal lines, %n reaches %1.", "Of the horizontal lines, %n reach %1.");
        sentences << sentence.arg(story.tau(axis));
    }
    const qsizetype stabbed =
        story.incidence.spans.count() - std::ssize(story.incidence.unstabbable) - story.leftForNets();
    const qsizetype left = story.leftForNets();
    const QString taken =
        byCount(count, "One line has a value that reaches its threshold, so we take it as a whole line. It stabs %1.",
                "%n lines have values that reach their thresholds, so we take them as whole lines. They stab %1.")
            .arg(counted(stabbed, "shape"));
    story.add({Phase::Take}, "Take each line that reaches its threshold",
              count == 0  ? "Here no line has a value that reaches its threshold, so every shape is left."
              : left == 0 ? taken + " No shape is left."
                          : taken + byCount(left, " One shape is left.", " That leaves %n shapes."),
              sentences, Narration::Round);
}

/// "x(r) = 2/7 + 2/7 ≈ 0.57". A long sum has only its result.
QString totalSpeltOut(const Narration& story, ShapeId shape, Axis axis) {
    QStringList terms;
    for (const LineId line : story.incidence.spans[shape][axis])
        if (story.lp.values[axis][line] > 0)
            terms << story.words.value(story.lp.values[axis][line]);
    const double total = story.lp.sums[axis][shape];
    const QString rough = decimal(total, 2);
    const QString sum = terms.join(" + ");
    return tinted(axis, byAxis(axis, "x(r)", "y(r)")) + (terms.size() > 3 || sum == rough ? " " : " = " + sum + ' ') +
           equalTo(total, rough);
}

void tellWhatIsLeft(Narration& story) {
    story.reveal.sorted = true;
    const Plan& plan = story.rounding.plan;
    if (story.leftForNets() == 0) {
        story
            .add({Phase::Left}, "Nothing is left", "The lines taken by threshold already stab every shape.", {},
                 Narration::BuildNets)
            .idle = true;
        return;
    }
    const Axis axis = plan.x.netShapes.empty() ? Axis::Y : Axis::X;
    const ShapeId shape =
        std::ranges::min(plan[axis].netShapes, {}, [&](ShapeId r) { return std::round(story.lp.sums[axis][r] / tie); });
    const QString why = "The line along %1 has %2, and the lines across it have %3.";
    const QString rest = equalTo(plan[axis].epsilon, thresholdText(plan[axis].epsilon));
    Step& step =
        story.add({Phase::Left}, "The crossing lines supply the missing value",
                  byAxis(axis,
                         "The horizontal line along the ringed segment was not taken, so its value is below τy. The "
                         "segment needs 1 in all, so the vertical lines that cross it add up to at least 1 − τy.",
                         "The vertical line along the ringed segment was not taken, so its value is below τx. The "
                         "segment needs 1 in all, so the horizontal lines that cross it add up to at least 1 − τx."),
                  {why.arg(shapeName(shape), story.words.value(story.lp.sums[other(axis)][shape]),
                           story.words.value(story.lp.sums[axis][shape])),
                   axis == Axis::X && !plan.y.netShapes.empty()
                       ? "Likewise, a vertical segment that is left has at least 1 − τx from horizontal lines."
                       : "",
                   byCount(story.leftForNets(), "%n shape is left.", "%n shapes are left.")},
                  Narration::BuildNets);
    step.formula << byAxis(axis, "{x(r)} ≥ 1 − [τy] %1", "[y(r)] ≥ 1 − {τx} %1").arg(rest)
                 << "Here " + totalSpeltOut(story, shape, axis);
    step.reveal.focusShape = shape;
}

void tellSorting(Narration& story) {
    story.reveal.sorted = true;
    const Plan& plan = story.rounding.plan;
    std::vector<ShapeId> both;
    std::ranges::set_intersection(plan.x.netShapes, plan.y.netShapes, std::back_inserter(both));
    const QString toX = counted(std::ssize(plan.x.netShapes), "shape");
    const QString toY = counted(std::ssize(plan.y.netShapes), "shape");
    Step& step = story.add(
        {Phase::Sort}, "Each shape goes to a direction that gives it enough",
        story.freedom == Freedom::None
            ? "Horizontal lines will stab the shapes with y(r) ≥ 1/2. Vertical lines will stab the others, which all "
              "have x(r) ≥ 1/2. If both sums reach 1/2, the shape goes to the horizontal lines."
            : "Vertical lines will stab the shapes with x(r) ≥ τx, and horizontal lines those with y(r) ≥ τy. A shape "
              "that reaches both thresholds is in both groups, so that each group depends on its own threshold only.",
        {QString("The vertical group, in blue, has %1. The horizontal group, in orange, has %2.").arg(toX, toY),
         both.empty() ? QString()
                      : byCount(std::ssize(both), "%n shape is in both groups.", "%n shapes are in both groups.")},
        Narration::Round);
    step.reveal.chart = Chart::Groups;
}

void tellWhyNoneIsLeftOut(Narration& story) {
    const Rounding& rounding = story.rounding;
    const LpSolution& lp = story.lp;
    const bool fixed = story.freedom == Freedom::None;
    const double total = fixed ? 1 : rounding.tau.x + rounding.tau.y;
    const std::optional<ShapeId> outside = story.example([&](ShapeId r) {
        if (fixed || reaches(lp.sums.x[r], rounding.tau.x) || reaches(lp.sums.y[r], rounding.tau.y) ||
            !story.incidence.stabbable(r))
            return 0;
        return std::ranges::binary_search(rounding.missed, r) ? 2 : 1;
    });
    const std::optional<ShapeId> shape = outside ? outside : story.sharedShape();
    const auto withSums = [&](const char* sentence) {
        return shape ? QString(sentence).arg(shapeName(*shape), sumOf(story.solved, Axis::X, *shape),
                                             sumOf(story.solved, Axis::Y, *shape))
                     : QString();
    };
    QStringList sentences;
    if (total > 1 + tie)
        sentences << QString("With τx + τy %1 > 1 a shape can miss both thresholds.")
                         .arg(equalTo(total, thresholdText(total)))
                  << (outside ? withSums("Here %1 has %2 and %3, so it is in neither group.")
                              : "Here no shape does, but that is luck.");
    else
        sentences
            << QString(
                   "A shape that missed both thresholds would have x(r) + y(r) < %1, but the LP gives each at least 1.")
                   .arg(fixed ? "1/2 + 1/2 = 1" : "τx + τy " + equalTo(total, guessedFraction(total, 3, Claim::AtMost)))
            << withSums("For example, %1 has %2 and %3.");
    Step& step = story.add(
        {Phase::Cover}, outside ? "A shape is left out" : "No shape is left out",
        QString(
            total > 1 + tie
                ? "%1 A shape in the pink corner misses both thresholds, and that corner now reaches over the diagonal."
                : "%1 A shape in the pink corner would miss both thresholds, but that corner lies below the diagonal.")
            .arg("Each shape is plotted at its sums x(r) and y(r), which the LP keeps on or above the diagonal. Shapes "
                 "with equal sums share a mark."),
        sentences, Narration::Round);
    step.formula << (total > 1 + tie ? "{τx} + [τy] > 1"
                     : fixed         ? "{x(r)} + [y(r)] ≥ 1 = 1/2 + 1/2"
                                     : "{x(r)} + [y(r)] ≥ 1 ≥ {τx} + [τy]");
    step.reveal.focusShape = shape;
    step.reveal.chart = Chart::Sums;
}

} // namespace

void tellRounding(Narration& story) {
    tellThresholds(story);
    if (story.method.sortsShapes()) {
        tellSorting(story);
        tellWhyNoneIsLeftOut(story);
    } else {
        tellTaking(story);
        tellWhatIsLeft(story);
    }
}

} // namespace stablab

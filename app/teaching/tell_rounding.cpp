#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {
namespace {

void tellThresholds(Narration& story) {
    story.reveal.rules = true;
    QStringList values;
    for (const Axis axis : axes)
        if (uses(story.freedom, axis))
            values << tinted(axis, story.tau(axis));
    const ThresholdOrigin origin = story.rounding.origin;
    const QString choice = origin == ThresholdOrigin::Best     ? "The cheapest choice for this drawing is %1."
                           : origin == ThresholdOrigin::Random ? "A random draw gave %1."
                                                               : "We try %1.";
    story
        .add({Phase::Tau},
             values.isEmpty()     ? "The threshold is one half"
             : values.size() == 1 ? "Choose a threshold"
                                  : "Choose two thresholds",
             story.wording.thresholds,
             {story.wording.thresholdsInFull,
              values.isEmpty() ? QString() : choice.arg(withoutTints(values.join(", ")))},
             Narration::ChooseThresholds)
        .formula = values;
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
    sentences << (count == 0 ? "Nothing is taken yet."
                             : byCount(count, "Take it whole: it stabs %1.", "Take them whole: they stab %1.")
                                   .arg(counted(stabbed, "shape")));
    const qsizetype left = story.leftForNets();
    story.add({Phase::Take}, "Take each line that reaches τ",
              count == 0  ? "Here none does, so every shape is left."
              : left == 0 ? byCount(count, "%n line reaches its threshold. It stabs every shape, so nothing is left.",
                                    "%n lines reach their threshold. They stab every shape, so nothing is left.")
                          : byCount(count, "%n line reaches its threshold. It stabs %1, and leaves %2.",
                                    "%n lines reach their threshold. They stab %1, and leave %2.")
                                .arg(counted(stabbed, "shape"))
                                .arg(left),
              sentences, Narration::Round);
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
    const QString why = byAxis(axis,
                               "The horizontal line along %1 has only %2, less than %3. So the vertical lines across "
                               "it must have at least 1 − τy %4; they have %5.",
                               "The vertical line along %1 has only %2, less than %3. So the horizontal lines across "
                               "it must have at least 1 − τx %4; they have %5.");
    const QString rest = equalTo(plan[axis].epsilon, thresholdText(plan[axis].epsilon));
    Step& step = story.add(
        {Phase::Left}, "Each segment left has enough value across it",
        "The line along the ringed segment is below its threshold. So the lines that cross it must add up to:",
        {byCount(story.leftForNets(), "%n shape is left.", "%n shapes are left."),
         why.arg(shapeName(shape), story.words.value(story.lp.sums[other(axis)][shape]), story.tau(other(axis)), rest,
                 story.words.value(story.lp.sums[axis][shape])),
         axis == Axis::X && !plan.y.netShapes.empty() ? "A vertical segment likewise has 1 − τx from horizontal lines."
                                                      : ""},
        Narration::BuildNets);
    step.formula << byAxis(axis, "{x(r)} ≥ 1 − [τy] %1", "[y(r)] ≥ 1 − {τx} %1").arg(rest);
    step.reveal.focusShape = shape;
}

void tellSorting(Narration& story) {
    story.reveal.sorted = true;
    const Plan& plan = story.rounding.plan;
    std::vector<ShapeId> both;
    std::ranges::set_intersection(plan.x.netShapes, plan.y.netShapes, std::back_inserter(both));
    const QString toX = counted(std::ssize(plan.x.netShapes), "shape");
    const QString toY = counted(std::ssize(plan.y.netShapes), "shape");
    const QString rule = story.freedom == Freedom::None
                             ? QString("Horizontal lines will stab the shapes with y(r) ≥ 1/2: %1, in orange. Vertical "
                                       "lines will stab the rest: %2, in blue.")
                                   .arg(toY, toX)
                             : QString("Vertical lines will stab the shapes with x(r) ≥ %1: %2, in blue. Horizontal "
                                       "lines will stab those with y(r) ≥ %3: %4, in orange.")
                                   .arg(story.tau(Axis::X), toX, story.tau(Axis::Y), toY);
    Step& step = story.add({Phase::Sort}, "The shapes part into two groups",
                           "A shape goes to the direction whose sum reaches its threshold.",
                           {rule, both.empty() ? QString()
                                               : byCount(std::ssize(both), "That puts %n shape in both groups.",
                                                         "That puts %n shapes in both groups.")},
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
                  << (outside ? withSums("Here %1 has %2 and %3, so neither net has to stab it.")
                              : "Here none does, but that is luck.");
    else
        sentences
            << QString(
                   "A shape that missed both thresholds would have x(r) + y(r) < %1, but the LP gives each at least 1.")
                   .arg(fixed ? "1/2 + 1/2 = 1" : "τx + τy " + equalTo(total, guessedFraction(total, 3, Claim::AtMost)))
            << withSums("For example, %1 has %2 and %3.");
    Step& step = story.add(
        {Phase::Cover}, outside ? "A shape is left out" : "No shape is left out",
        total > 1 + tie ? "The red corner misses both thresholds. Now it reaches over the diagonal."
                        : "All lie on or above the diagonal. The red corner, which misses both thresholds, lies below.",
        sentences, Narration::Round);
    step.formula << (total > 1 + tie ? "{τx} + [τy] > 1"
                     : fixed         ? "{x(r)} + [y(r)] ≥ 1/2 + 1/2"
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

#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {
namespace {

qsizetype leftForNets(const Rounding& rounding) {
    return std::ssize(rounding.plan.x.netShapes) + std::ssize(rounding.plan.y.netShapes);
}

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
        story.incidence.spans.count() - std::ssize(story.incidence.unstabbable) - leftForNets(story.rounding);
    sentences << (count == 0 ? "Nothing is taken yet."
                             : byCount(count, "Take it whole: it stabs %1.", "Take them whole: they stab %1.")
                                   .arg(counted(stabbed, "shape")));
    const qsizetype left = leftForNets(story.rounding);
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
    if (leftForNets(story.rounding) == 0) {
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
        {byCount(leftForNets(story.rounding), "%n shape is left.", "%n shapes are left."),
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

void tellWhatANetIs(Narration& story) {
    const bool swept = std::ranges::all_of(axes, [&](Axis axis) { return hasEqualWeights(story.incidence, axis); });
    story
        .add({Phase::Net}, "One direction alone is easy",
             "A net is the cheapest set of lines of one direction that stabs a group.",
             {"A net is the cheapest set of lines of one direction that stabs a group of shapes.",
              swept ? "With one direction only, that is easy: one sweep finds it."
                    : "With one direction only, that is easy: dynamic programming finds it.",
              leftForNets(story.rounding) == 0 ? "Here no shape is left for a net, so the nets are empty."
              : !story.method.sortsShapes() ? "The segments that are left get a net of the lines that run across them."
              : story.rounding.plan.y.netShapes.empty() ? "The blue shapes get a net of vertical lines."
              : story.rounding.plan.x.netShapes.empty()
                  ? "The orange shapes get a net of horizontal lines."
                  : "The blue shapes get a net of vertical lines, and the orange ones one of horizontal lines."},
             Narration::BuildNets)
        .idle = leftForNets(story.rounding) == 0;
}

/// For each line of a net, how many of its shapes that line is the first to stab.
std::vector<int> newlyStabbed(const Narration& story, Axis axis) {
    const std::vector<NetStep>& steps = story.rounding.nets[axis].steps;
    std::vector<int> counts(steps.size() + 1);
    for (const ShapeId shape : story.rounding.plan[axis].netShapes)
        ++counts[std::ranges::lower_bound(steps, story.incidence.spans[shape][axis].first, {}, &NetStep::line) -
                 steps.begin()];
    return counts;
}

QString whyNetLine(const Narration& story, Axis axis, int index) {
    const NetStep& step = story.rounding.nets[axis].steps[index];
    const Line& line = story.incidence.lines[axis][step.line];
    const QString shape = shapeName(step.forcedBy);
    if (!hasEqualWeights(story.incidence, axis))
        return QString(
                   index == 0
                       ? "The cheapest net begins with the line at %1, of weight %2. None of its other lines stabs %3."
                       : "For %3 it has the line at %1, of weight %2.")
            .arg(placeText(line.at), exactly(line.weight), shape);
    if (index > 0)
        return QString("The next to end is %1, so take the line at %2.").arg(shape, placeText(line.at));
    return byAxis(axis,
                  "Sweep from left to right. The first to end is %1. Take the last candidate through it, at %2: no "
                  "earlier one stabs more of the others.",
                  "Sweep from bottom to top. The first to end is %1. Take the last candidate through it, at %2: no "
                  "earlier one stabs more of the others.")
        .arg(shape, placeText(line.at));
}

QString briefOnNetLine(const Narration& story, Axis axis, int index) {
    if (!hasEqualWeights(story.incidence, axis))
        return "The cheapest net has this line. None of its others stabs the ringed shape.";
    if (index > 0 && index + 1 == std::ssize(story.rounding.nets[axis].steps))
        return "Each ringed shape needs a line of its own, so fewer lines cannot do.";
    if (story.method.sortsShapes())
        return byAxis(axis,
                      "Of the blue shapes still to stab, the ringed one ends first, going right. Take its last line.",
                      "Of the orange shapes still to stab, the ringed one ends first, going up. Take its last line.");
    return byAxis(axis, "Of the horizontal segments left, the ringed one ends first, going right. Take its last line.",
                  "Of the vertical segments left, the ringed one ends first, going up. Take its last line.");
}

void tellNet(Narration& story, Axis axis) {
    // Beyond this many, a step for each line teaches nothing more, so one step adds the rest.
    constexpr int mostSteps = 24;
    const Net& net = story.rounding.nets[axis];
    const int count = static_cast<int>(net.steps.size());
    const Phase phase = axis == Axis::X ? Phase::NetX : Phase::NetY;
    const QString done = QString("That completes the net, at cost %1.").arg(costText(net.cost));
    const std::vector<int> stabbed = newlyStabbed(story, axis);
    qsizetype open = std::ssize(story.rounding.plan[axis].netShapes);
    story.reveal.viewpoint = axis;
    for (int i = 0; i < std::min(count, mostSteps); ++i) {
        if (i + 1 == mostSteps && count > mostSteps) {
            story.reveal.netLines[axis] = count;
            story.add(
                {phase, i}, byAxis(axis, "The vertical net: the other lines", "The horizontal net: the other lines"),
                QString("The same rule gives %1 more lines. %2").arg(count - i).arg(done), {}, Narration::BuildNets);
            break;
        }
        story.reveal.netLines[axis] = i + 1;
        open -= stabbed[i];
        const bool second = i == 0 && axis == Axis::Y && !story.rounding.nets.x.steps.empty();
        Step& step = story.add(
            {phase, i},
            byAxis(axis, "The vertical net: line %1 of %2", "The horizontal net: line %1 of %2").arg(i + 1).arg(count),
            briefOnNetLine(story, axis, i),
            {second ? "Each net ignores the other's lines." : "", whyNetLine(story, axis, i),
             i + 1 == count ? done
                            : byCount(open, "It stabs %1 that this net still had, and %n is left.",
                                      "It stabs %1 that this net still had, and %n are left.")
                                  .arg(counted(stabbed[i], "shape"))},
            Narration::BuildNets);
        step.reveal.focusShape = net.steps[i].forcedBy;
        step.reveal.focusLine = {axis, net.steps[i].line};
        step.reveal.ringsForcing = i > 0 && i + 1 == count && hasEqualWeights(story.incidence, axis);
    }
    story.reveal.viewpoint.reset();
}

void tellPruning(Narration& story) {
    const qsizetype dropped = std::ssize(story.rounding.pruned);
    story.add({Phase::Prune}, "Drop the lines that are not needed",
              dropped == 0 ? "Here every line is needed." : byCount(dropped, "%n line can go.", "%n lines can go."),
              {"Try to drop each line, dearest first. This is an extra, which the guarantee does not need.",
               dropped == 0 ? "Here every line is needed."
                            : byCount(dropped, "Here %n line can go, because other lines stab its shapes.",
                                      "Here %n lines can go, because other lines stab their shapes.")},
              Narration::Return);
}

QStringList resultSentences(const Narration& story) {
    const Rounding& rounding = story.rounding;
    if (!story.incidence.unstabbable.empty())
        return {QString("No given line stabs %1 (crossed out), so this drawing has no solution. The table counts the "
                        "other shapes only.")
                    .arg(counted(std::ssize(story.incidence.unstabbable), "shape"))};
    if (!rounding.missed.empty())
        return {QString("These lines miss %1 (crossed out). With τx + τy > 1 a shape can fall short of both "
                        "thresholds, and then neither net stabs it.")
                    .arg(counted(std::ssize(rounding.missed), "shape"))};
    QStringList sentences{rounding.plan.x.taken.empty() && rounding.plan.y.taken.empty()
                              ? "The dashed lines of the nets stab every shape."
                          : rounding.plan.x.netShapes.empty() && rounding.plan.y.netShapes.empty()
                              ? "The lines taken by threshold stab every shape, so no net is needed."
                              : "The solid lines reached their thresholds. The dashed lines stab the rest."};
    if (story.lp.integral() && story.lp.optimal)
        sentences << "Every value of this solution is whole, so there was nothing to round.";
    else if (story.lp.value() > 0)
        sentences << QString("On this drawing that came to %1 × LP.")
                         .arg(hedged(rounding.cost / story.lp.value(), ratioText(rounding.cost / story.lp.value())));
    return sentences;
}

QString resultClaim(const Narration& story) {
    const QString lines = linesText(story.incidence, story.rounding.cost);
    const QString shapes = story.incidence.spans.count() == 1 ? "the shape" : "all " + countedShapes(story.incidence);
    return QString(story.weighted             ? "%1 to stab %2"
                   : story.rounding.cost == 1 ? "%1 stabs %2"
                                              : "%1 stab %2")
        .arg(lines, shapes);
}

void tellResult(Narration& story) {
    const Rounding& rounding = story.rounding;
    const bool feasible = story.incidence.unstabbable.empty();
    const QStringList sentences = resultSentences(story);
    Step& step = story.add(
        {Phase::Result},
        !feasible                 ? "There is no solution"
        : rounding.missed.empty() ? resultClaim(story)
                                  : "These lines are not a solution",
        !feasible ? noSolutionNote(story.incidence)
        : rounding.missed.empty()
            ? (story.lp.integral() ? sentences.back() : sentences.front())
            : QString("These lines miss %1 (crossed out).").arg(counted(std::ssize(rounding.missed), "shape")),
        sentences, Narration::Return);
    if (const double lp = story.lp.value(); feasible && rounding.missed.empty() && lp > 0)
        step.formula << QString("cost %1 × LP").arg(equalTo(rounding.cost / lp, ratioText(rounding.cost / lp)));
    QStringList names;
    QStringList figures;
    for (const BoundTerm& term : termsOf(story.incidence, rounding)) {
        names << term.name;
        figures << costText(term.cost);
    }
    if (!rounding.pruned.empty()) {
        names << "pruned";
        figures << u'−' + costText(rounding.costBeforePruning - rounding.cost);
    }
    figures << totalOf(figures, costText(rounding.cost));
    names << "total";
    step.table = {{feasible ? "" : "other shapes", "cost"}};
    for (qsizetype row = 0; row < names.size(); ++row)
        step.table.push_back({names[row], figures[row]});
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
    tellWhatANetIs(story);
    for (const Axis axis : axes)
        tellNet(story, axis);
    story.reveal.finished = true;
    if (story.rounding.pruning)
        tellPruning(story);
    tellResult(story);
}

} // namespace stablab

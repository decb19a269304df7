#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {
namespace {

void tellWhatANetIs(Narration& story) {
    const bool swept = std::ranges::all_of(axes, [&](Axis axis) { return hasEqualWeights(story.incidence, axis); });
    story
        .add({Phase::Net}, "One direction alone is easy",
             "A net is the cheapest set of lines of one direction that stabs a group.",
             {"A net is the cheapest set of lines of one direction that stabs a group of shapes.",
              swept ? "With one direction only, that is easy: one sweep finds it."
                    : "With one direction only, that is easy: dynamic programming finds it.",
              story.leftForNets() == 0      ? "Here no shape is left for a net, so the nets are empty."
              : !story.method.sortsShapes() ? "The segments that are left get a net of the lines that run across them."
              : story.rounding.plan.y.netShapes.empty() ? "The blue shapes get a net of vertical lines."
              : story.rounding.plan.x.netShapes.empty()
                  ? "The orange shapes get a net of horizontal lines."
                  : "The blue shapes get a net of vertical lines, and the orange ones one of horizontal lines."},
             Narration::BuildNets)
        .idle = story.leftForNets() == 0;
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

} // namespace

void tellNets(Narration& story) {
    tellWhatANetIs(story);
    for (const Axis axis : axes)
        tellNet(story, axis);
}

} // namespace stablab

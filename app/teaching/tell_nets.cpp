#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {
namespace {

void tellWhatANetIs(Narration& story) {
    const bool swept = std::ranges::all_of(axes, [&](Axis axis) { return hasEqualWeights(story.incidence, axis); });
    const QString groups =
        story.method.sortsShapes()
            ? "In each group, every shape gets at least the threshold from the lines of one direction. We write ε for "
              "that threshold."
            : "Each segment that is left gets at least 1 − τ from the lines that cross it. We write ε for 1 − τ.";
    QStringList nets;
    for (const Axis axis : axes)
        if (!story.rounding.plan[axis].netShapes.empty())
            nets << byAxis(axis, "The %1 get an ε-net of vertical lines.", "The %1 get an ε-net of horizontal lines.")
                        .arg(netShapesName(story.method, axis));
    story
        .add({Phase::Net}, "One direction alone is easy",
             groups + " A set of such lines that stabs all these shapes is called an ε-net. " +
                 (swept ? "A sweep over the candidates finds the smallest one."
                        : "Dynamic programming finds the cheapest one."),
             {story.leftForNets() == 0 ? "Here no shape is left, so the ε-nets are empty." : nets.join(' ')},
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

QString netLineCaption(const Narration& story, Axis axis, int index) {
    if (!hasEqualWeights(story.incidence, axis))
        return "The cheapest ε-net has this line. None of its other lines stabs the ringed shape.";
    if (index > 0 && index + 1 == std::ssize(story.rounding.nets[axis].steps))
        return QString("This line completes the ε-net of %1 lines. Each ringed shape forced one of them. No %1 line "
                       "stabs two of these shapes, so fewer lines cannot be enough.")
            .arg(byAxis(axis, "vertical", "horizontal"));
    return QString("Sweep %1. Of the %2 that are not yet stabbed, the ringed one ends first. Take its last candidate "
                   "line, since no earlier one stabs more of the others.")
        .arg(byAxis(axis, "from left to right", "from bottom to top"), netShapesName(story.method, axis));
}

QString netLineDetails(const Narration& story, Axis axis, int index) {
    const NetStep& step = story.rounding.nets[axis].steps[index];
    const Line& line = story.incidence.lines[axis][step.line];
    return hasEqualWeights(story.incidence, axis)
               ? QString("The first to end is %1, and its last candidate line is at %2.")
                     .arg(shapeName(step.forcedBy), placeText(line.at))
               : QString("The line at %1, of weight %2, stabs %3.")
                     .arg(placeText(line.at), exactly(line.weight), shapeName(step.forcedBy));
}

void tellNet(Narration& story, Axis axis) {
    // Beyond this many, a step for each line teaches nothing more, so one step adds the rest.
    constexpr int mostSteps = 24;
    const Net& net = story.rounding.nets[axis];
    const int count = static_cast<int>(net.steps.size());
    const Phase phase = axis == Axis::X ? Phase::NetX : Phase::NetY;
    const QString done = story.weighted ? QString("The whole ε-net costs %1.").arg(costText(net.cost))
                                        : QString("The whole ε-net has %1.").arg(counted(count, "line"));
    const std::vector<int> stabbed = newlyStabbed(story, axis);
    qsizetype open = std::ssize(story.rounding.plan[axis].netShapes);
    const Plan& plan = story.rounding.plan;
    // The picture numbers the lines in the order of their taking.
    const std::size_t earlier =
        plan.x.taken.size() + plan.y.taken.size() + (axis == Axis::Y ? story.rounding.nets.x.steps.size() : 0);
    story.reveal.viewpoint = axis;
    for (int i = 0; i < std::min(count, mostSteps); ++i) {
        if (i + 1 == mostSteps && count > mostSteps) {
            story.reveal.netLines[axis] = count;
            story.add({phase, i}, byAxis(axis, "Add the other vertical lines", "Add the other horizontal lines"),
                      QString("The same rule gives %1 more lines. %2").arg(count - i).arg(done), {},
                      Narration::BuildNets);
            break;
        }
        story.reveal.netLines[axis] = i + 1;
        open -= stabbed[i];
        const bool second = i == 0 && axis == Axis::Y && !story.rounding.nets.x.steps.empty();
        Step& step =
            story.add({phase, i},
                      story.weighted ? byAxis(axis, "Add the vertical line at %1", "Add the horizontal line at %1")
                                           .arg(placeText(story.incidence.lines[axis][net.steps[i].line].at))
                                     : QString("Add line %1").arg(earlier + i + 1),
                      netLineCaption(story, axis, i),
                      {second ? "Each ε-net ignores the other's lines." : "", netLineDetails(story, axis, i),
                       i + 1 == count ? done
                                      : byCount(open, "It stabs %1 for the first time, and %n is left.",
                                                "It stabs %1 for the first time, and %n are left.")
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

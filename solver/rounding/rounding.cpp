#include "solver/rounding/rounding.h"

#include "geometry/stabbing.h"
#include "solver/control.h"
#include "solver/rounding/prune.h"

#include <algorithm>
#include <iterator>

namespace stablab {
namespace {

LineSet linesInUse(const PerAxis<PerLine<Reason>>& reasons) {
    LineSet lines;
    for (const Axis axis : axes)
        for (const LineId line : reasons[axis].ids())
            if (reasons[axis][line] == Reason::Threshold || reasons[axis][line] == Reason::Net)
                lines[axis].push_back(line);
    return lines;
}

} // namespace

double boundOf(const Incidence& incidence, const Plan& plan) {
    double bound = 0;
    for (const Axis axis : axes)
        bound += incidence.weightOf(axis, plan[axis].taken) + plan[axis].netBound();
    return bound;
}

Rounding roundWith(const Method& method, const Relaxation& relaxation, Thresholds tau, bool prune) {
    const Incidence& incidence = relaxation.incidence;
    Rounding rounding{.method = &method, .tau = tau, .plan = method.plan(relaxation, tau), .pruning = prune};
    for (const Axis axis : axes) {
        rounding.nets[axis] = cheapestNet(incidence, axis, rounding.plan[axis].netShapes);
        rounding.reasons[axis].resize(incidence.lines[axis].size());
        for (const NetStep& step : rounding.nets[axis].steps)
            rounding.reasons[axis][step.line] = Reason::Net;
        for (const LineId line : rounding.plan[axis].taken)
            rounding.reasons[axis][line] = Reason::Threshold;
    }
    rounding.lines = linesInUse(rounding.reasons);
    rounding.cost = rounding.costBeforePruning = incidence.weightOf(rounding.lines);
    if (prune) {
        rounding.pruned = superfluousLines(incidence, rounding.lines);
        for (const LineRef line : rounding.pruned)
            rounding.reasons[line.axis][line.id] = Reason::Pruned;
        rounding.lines = linesInUse(rounding.reasons);
        rounding.cost = incidence.weightOf(rounding.lines);
    }
    rounding.missed = shapesLeft(incidence, {{.taken = rounding.lines.x}, {.taken = rounding.lines.y}});
    rounding.bound = boundOf(incidence, rounding.plan);
    return rounding;
}

void verify(const Rounding& rounding, const Instance& instance, const Incidence& incidence) {
    std::vector<ShapeId> declared;
    std::merge(rounding.missed.begin(), rounding.missed.end(), incidence.unstabbable.begin(),
               incidence.unstabbable.end(), std::back_inserter(declared));
    const bool mayMiss =
        rounding.method->freedom(incidence.kind) == Freedom::Complementary && rounding.tau.x + rounding.tau.y > 1;
    if ((!mayMiss && !rounding.missed.empty()) ||
        missedShapes(instance.shapes, positionsOf(incidence, rounding.lines)) != declared)
        throw SolverError("the rounded lines failed the exact check against the shapes");
}

} // namespace stablab

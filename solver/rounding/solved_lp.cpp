#include "solver/rounding/solved_lp.h"

#include "solver/rounding/outcomes.h"

#include <algorithm>
#include <utility>

namespace stablab {

namespace {

/// Sets each step's `forcedBy` to the shape whose exact coordinates end first. Several shapes can have the same last
/// candidate line, and line indices cannot tell which of them ends first. A viewer who follows the sweep in the picture
/// expects that shape to be the reason for the line.
void nameTheFirstToEnd(const SolvedLp& solved, Axis axis, Rounding& rounding) {
    std::vector<NetStep>& steps = rounding.nets[axis].steps;
    const PerShape<Shape>& shapes = solved.instance().shapes;
    for (const ShapeId shape : rounding.plan[axis].netShapes) {
        const auto first =
            std::ranges::lower_bound(steps, solved.incidence().spans[shape][axis].first, {}, &NetStep::line);
        if (first != steps.end() && shapes[shape][axis].high < shapes[first->forcedBy][axis].high)
            first->forcedBy = shape;
    }
}

} // namespace

void SolvedLp::findBestThresholds(const Stop& stop) {
    for (const Method* method : allMethods())
        if (method->appliesTo(incidence().kind))
            best[method] = bestThresholds(*method, relaxation(), {}, stop);
}

SolvedLp solveInstance(Instance instance, const LpOptions& options) {
    const auto incidence = std::make_shared<const Incidence>(buildIncidence(instance));
    return {std::make_shared<const Instance>(std::move(instance)), incidence, solveLp(*incidence, options)};
}

SolvedLp withSolution(const SolvedLp& solved, const SolutionChoice& choice, const Stop& stop) {
    ChosenSolution chosen = chooseSolution(solved.incidence(), solved.plain(), choice, stop);
    SolvedLp result{solved.sharedInstance, solved.sharedIncidence, solved.plain()};
    if (chosen.solution)
        result.corner = std::exchange(result.lp, std::move(*chosen.solution));
    result.choice = {chosen.kind, choice.pins};
    result.unique = chosen.unique;
    return result;
}

Rounding roundingAt(const SolvedLp& solved, const Method& method, Thresholds tau, ThresholdOrigin origin, bool prune) {
    Rounding rounding = roundWith(method, solved.relaxation(), tau, prune);
    verify(rounding, solved.instance(), solved.incidence());
    for (const Axis axis : axes)
        if (hasEqualWeights(solved.incidence(), axis))
            nameTheFirstToEnd(solved, axis, rounding);
    rounding.origin = method.freedom(solved.incidence().kind) == Freedom::None ? ThresholdOrigin::Best : origin;
    rounding.exhaustive = rounding.origin == ThresholdOrigin::Best;
    return rounding;
}

Rounding roundingFor(const SolvedLp& solved, const Method& method, PerAxis<std::optional<double>> given, bool prune) {
    const Freedom freedom = method.freedom(solved.incidence().kind);
    for (const Axis axis : axes)
        if (!uses(freedom, axis))
            given[axis].reset();
    if (!given.x && !given.y) {
        const BestThresholds best =
            solved.best.contains(&method) ? solved.best.at(&method) : bestThresholds(method, solved.relaxation());
        Rounding rounding = roundingAt(solved, method, best.tau, ThresholdOrigin::Best, prune);
        rounding.exhaustive = best.exhaustive;
        return rounding;
    }
    Thresholds tau{given.x.value_or(0.5), given.y.value_or(0.5)};
    if (!given.x || !given.y) {
        const Axis known = given.x ? Axis::X : Axis::Y;
        if (freedom == Freedom::Complementary)
            tau = linkedThresholds(method, known, tau[known]);
        else if (freedom == Freedom::Both)
            tau = bestThresholds(method, solved.relaxation(), given).tau;
    }
    return roundingAt(solved, method, tau, ThresholdOrigin::Given, prune);
}

} // namespace stablab

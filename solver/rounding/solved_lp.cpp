#include "solver/rounding/solved_lp.h"

#include "solver/rounding/outcomes.h"

namespace stablab {

Answer answerAt(const Solved& solved, const Method& method, Thresholds tau, ThresholdOrigin origin, bool prune) {
    Answer answer{roundWith(method, solved.relaxation(), tau, prune), origin};
    verify(answer.rounding, solved.problem->instance, solved.incidence());
    if (method.freedom(solved.incidence().kind) == Freedom::None)
        answer.origin = ThresholdOrigin::Best;
    answer.exhaustive = answer.origin == ThresholdOrigin::Best;
    return answer;
}

Answer bestAnswer(const Solved& solved, const Method& method, const BestThresholds& best, bool prune) {
    Answer answer = answerAt(solved, method, best.tau, ThresholdOrigin::Best, prune);
    answer.exhaustive = best.exhaustive;
    return answer;
}

Answer answerFor(const Solved& solved, const Method& method, PerAxis<std::optional<double>> given, bool prune) {
    const Freedom freedom = method.freedom(solved.incidence().kind);
    for (const Axis axis : axes)
        if (!uses(freedom, axis))
            given[axis].reset();
    if (!given.x && !given.y)
        return bestAnswer(solved, method, bestThresholds(method, solved.relaxation()), prune);
    Thresholds tau{given.x.value_or(0.5), given.y.value_or(0.5)};
    if (!given.x || !given.y) {
        const Axis known = given.x ? Axis::X : Axis::Y;
        if (freedom == Freedom::Complementary)
            tau = linkedThresholds(method, known, tau[known]);
        else if (freedom == Freedom::Both)
            tau = bestThresholds(method, solved.relaxation(), given).tau;
    }
    return answerAt(solved, method, tau, ThresholdOrigin::Given, prune);
}

} // namespace stablab

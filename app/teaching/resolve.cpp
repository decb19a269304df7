#include "app/teaching/resolve.h"

#include "app/teaching/lesson.h"
#include "solver/rounding/outcomes.h"

namespace stablab {

const Method& methodOf(const RoundingChoices& choices, const Incidence& incidence) {
    const Method* chosen = findMethod(choices.method.toStdString());
    return chosen != nullptr && chosen->appliesTo(incidence.kind) ? *chosen : defaultMethod(incidence);
}

std::shared_ptr<const CostMap> costMapFor(const RoundingChoices& choices, const SolvedLp& solved, const Stop& stop) {
    const auto map =
        std::make_shared<const CostMap>(mapCosts(methodOf(choices, solved.incidence()), solved.relaxation(), stop));
    return stop.due() ? nullptr : map;
}

Resolved resolve(const RoundingChoices& choices, const Captions& captions, std::shared_ptr<const SolvedLp> solved,
                 std::shared_ptr<const Optimum> optimum, std::shared_ptr<const CostMap> costs) {
    Resolved answer{choices, captions, std::move(solved), std::move(optimum), std::move(costs)};
    const Method& method = methodOf(choices, answer.solved->incidence());
    answer.freedom = method.freedom(answer.solved->incidence().kind);
    const bool byMethod =
        choices.link == Link::ByMethod || (choices.link == Link::Unstated && !choices.breaksComplement());
    answer.linked =
        method.partner(0.5) && (choices.link == Link::On || (byMethod && answer.freedom == Freedom::Complementary));

    // The thresholds may have been chosen for another method, or before an edit changed the drawing's kind.
    PerAxis<std::optional<double>> tau = choices.tau;
    if (answer.linked && tau.x && tau.y && !obeysLink(method, {*tau.x, *tau.y})) {
        const Thresholds linked = linkedThresholds(method, Axis::X, method.nearestWithPartner(*tau.x));
        tau = {linked.x, linked.y};
    }
    answer.rounding = roundingFor(*answer.solved, method, tau, choices.prune);
    if (choices.drawn && answer.rounding.origin == ThresholdOrigin::Given && tau == choices.tau)
        answer.rounding.origin = ThresholdOrigin::Random;
    answer.lesson = buildLesson(*answer.solved, answer.rounding, answer.provenOptimum());
    captions.applyTo(answer.lesson, *answer.solved, answer.rounding);
    return answer;
}

} // namespace stablab

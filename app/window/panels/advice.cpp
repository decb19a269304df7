#include "app/window/panels/advice.h"

#include "app/files/phrases.h"
#include "app/teaching/method_wording.h"

namespace stablab {

Advice adviceFor(Session& session) {
    if (!session.failure().isEmpty())
        return {QString("Solving failed: %1.").arg(session.failure()), ActionId::Resume};
    if (session.stale())
        return {};
    const Incidence& incidence = session.solved()->incidence();
    const LpSolution& lp = session.solved()->lp;
    if (!lp.isFinal()) {
        const bool working = session.solver().working();
        return {QString(working ? "Early answer: the LP lies from %1 to %2, within %3%."
                                : "Stopped early: the LP lies from %1 to %2, within %3%.")
                    .arg(boundText(lp.lowerBound, Claim::AtLeast), boundText(lp.value(), Claim::AtMost),
                         decimal(100 * (1 - lp.lowerBound / lp.value()), 2, Claim::AtMost)),
                working ? ActionId::Stop : ActionId::Resume};
    }
    if (!incidence.unstabbable.empty())
        return {QString("No given line stabs %1 (crossed out), so there is no solution.")
                    .arg(counted(std::ssize(incidence.unstabbable), "shape")),
                ActionId::Line};
    const OptimumTracker& tracker = session.optimum();
    const auto range = [&] {
        return QString("It lies from %1 to %2.")
            .arg(boundText(tracker.optimum()->lowerBound, Claim::AtLeast), costText(tracker.optimum()->cost));
    };
    if (tracker.requested())
        return {"Looking for the optimum. " + range(), ActionId::Stop};
    if (const Method* chosen = findMethod(session.answer()->choices.method.toStdString());
        chosen != nullptr && chosen != &session.answer()->method())
        return {whyNotApplicable(*chosen, incidence) + ' ' +
                QString("The method “%1” is used for now.").arg(nameOf(session.answer()->method()))};

    if (!session.step().reveal.finished) // The rest would give the result away.
        return {};
    if (!tracker.shortfall().isEmpty())
        return {QString("The optimum is not proven: %1. ").arg(tracker.shortfall()) + range(), ActionId::Optimum};
    if (session.stepIndex() != session.lesson().result)
        return {};
    if (incidence.unequalSquares)
        return {
            "These are squares of different sizes. The paper leaves open whether their integrality gap is below 2."};
    if (incidence.kind == Kind::UnitSquares && !incidence.continuous)
        return {"With given lines the guarantee is 2, not 29/15. The proof of 29/15 cuts the plane with lines of "
                "weight 1 at random places, and those are not allowed here.",
                ActionId::AnyLine};
    return {};
}

} // namespace stablab

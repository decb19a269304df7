#include "app/window/panels/advice.h"

#include "app/files/phrases.h"
#include "app/teaching/method_wording.h"
#include "solver/search/search.h"

namespace stablab {

Advice adviceFor(Session& session) {
    if (!session.failure().isEmpty())
        return {"Solving failed: " + session.failure() + '.', "resume"};
    if (session.stale())
        return {"Solving…", {}, true};
    const Incidence& incidence = session.solved()->incidence();
    const LpSolution& lp = session.solved()->lp;
    if (!lp.optimal) {
        const bool working = session.solver().working();
        return {QString("%1: the LP lies from %2 to %3, within %4%.")
                    .arg(working ? "Early answer" : "Stopped early", decimal(lp.lowerBound, 2), decimal(lp.value(), 2),
                         decimal(100 * (1 - lp.lowerBound / lp.value()), 2)),
                working ? "stop" : "resume", working};
    }
    if (!incidence.unstabbable.empty())
        return {QString("No given line stabs %1 (crossed out), so there is no solution.")
                    .arg(counted(std::ssize(incidence.unstabbable), "shape")),
                "line"};
    const OptimumTracker& tracker = session.optimum();
    const auto range = [&] {
        return "lies from " + decimal(tracker.optimum()->lowerBound, 2) + " to " + decimal(tracker.optimum()->cost, 2);
    };
    if (tracker.requested())
        return {"Looking for the optimum. It " + range() + '.', "stop", true};
    if (const Method* chosen = session.chosenMethod(); chosen != nullptr && chosen != &session.method())
        return {whyNotApplicable(*chosen, incidence) + ' ' +
                QString("The method “%1” is used for now.").arg(nameOf(session.method()))};

    if (!tracker.shortfall().isEmpty())
        return {"The optimum is not proven: " + tracker.shortfall() + ". It " + range() + '.', "optimum"};
    if (lp.integral() && !incidence.spans.empty())
        return {"The LP is integral: there is nothing to round, and the sliders change nothing.",
                incidence.spans.count() <= mostSearchShapes ? "interesting" : ""};
    if (tracker.optimum() == nullptr)
        return {"The optimum of a large drawing is found only on request.", "optimum"};
    return {};
}

} // namespace stablab

#include "solver/rounding/comparison.h"

#include "solver/rounding/draws.h"

namespace stablab {

std::vector<MethodScore> compareMethods(const SolvedLp& solved, const Stop& stop) {
    const Relaxation relaxation = solved.relaxation();
    std::vector<MethodScore> scores;
    for (const Method* method : allMethods()) {
        if (!method->appliesTo(solved.incidence().kind))
            continue;
        const Rounding rounding = roundingFor(solved, *method, {}, true);
        const CostDistribution costs =
            costDistribution(*method, relaxation, outcomeDistribution(*method, relaxation), stop);
        scores.push_back(
            {method, rounding.tau, rounding.costBeforePruning, rounding.cost, rounding.bound, costs.expectation()});
    }
    return scores;
}

} // namespace stablab

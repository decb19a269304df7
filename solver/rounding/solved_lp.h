#pragma once

#include "solver/lp/solution.h"
#include "solver/rounding/best.h"
#include "solver/rounding/rounding.h"

#include <memory>

namespace stablab {

/// An instance with its incidence. Immutable, so threads share it.
struct Problem {
    explicit Problem(Instance from) : instance(std::move(from)), incidence(buildIncidence(instance)) {}

    Instance instance;
    Incidence incidence;
};

/// A problem with a solution of its LP.
struct Solved {
    std::shared_ptr<const Problem> problem;
    LpSolution lp;

    const Incidence& incidence() const { return problem->incidence; }
    Relaxation relaxation() const { return {problem->incidence, lp}; }
};

enum class ThresholdOrigin { Best, Given, Random };

/// A rounding that has passed the exact check, and where its thresholds came from.
struct Answer {
    Rounding rounding;
    ThresholdOrigin origin = ThresholdOrigin::Best;
    bool exhaustive = true;
};

/// Throws SolverError if the exact check fails.
Answer answerAt(const Solved& solved, const Method& method, Thresholds tau, ThresholdOrigin origin, bool prune);
Answer bestAnswer(const Solved& solved, const Method& method, const BestThresholds& best, bool prune);

/// Rounds at the thresholds that are given and that the method uses. With none, takes the best. With one of two, takes
/// 1 − τ for a Complementary method, and otherwise the best partner.
Answer answerFor(const Solved& solved, const Method& method, PerAxis<std::optional<double>> given, bool prune);

} // namespace stablab

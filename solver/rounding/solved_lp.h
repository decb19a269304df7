#pragma once

#include "solver/lp/choice.h"
#include "solver/lp/solve.h"
#include "solver/rounding/best.h"
#include "solver/rounding/rounding.h"

#include <map>
#include <memory>

namespace stablab {

/// An instance with a solution of its LP, which is all that is needed to round it at any thresholds. Successive
/// solutions of one instance share the instance and its incidence. Threads may share a SolvedLp.
struct SolvedLp {
    std::shared_ptr<const Instance> sharedInstance;
    std::shared_ptr<const Incidence> sharedIncidence;
    /// The solution that is rounded.
    LpSolution lp;
    /// A cache of each method's best thresholds. A method is absent if its thresholds have not been computed.
    std::map<const Method*, BestThresholds> best;

    /// The simplex method's solution without pins. Set only if `lp` is a different solution.
    std::optional<LpSolution> corner;
    /// The kind and the pins of `lp`.
    SolutionChoice choice;
    /// Whether the LP with those pins has a unique optimal solution. Empty if that is unknown.
    std::optional<bool> unique;

    /// The solution without pins or evening out. The optimum, the integrality gap, the dual and the Try It mode refer
    /// to this solution.
    const LpSolution& plain() const { return corner ? *corner : lp; }
    const Instance& instance() const { return *sharedInstance; }
    const Incidence& incidence() const { return *sharedIncidence; }
    Relaxation relaxation() const { return {incidence(), lp}; }

    /// Fills `best` for every method that applies.
    void findBestThresholds(const Stop& stop = {});
};

/// Throws SolverError.
SolvedLp solveInstance(Instance instance, const LpOptions& options = {});

/// The same instance with another solution to round, chosen anew from its plain LP. Throws SolverError.
SolvedLp withSolution(const SolvedLp& solved, const SolutionChoice& choice, const Stop& stop = {});

/// Rounds, and checks the result on the exact shapes. Throws SolverError if that check fails.
Rounding roundingAt(const SolvedLp& solved, const Method& method, Thresholds tau, ThresholdOrigin origin, bool prune);

/// Like `roundingAt`, but fills in missing thresholds. A given threshold that the method does not use is ignored. If
/// none is given, the best thresholds are used. If one of two is given, the other is 1 − τ for a Complementary method,
/// and otherwise the value with the least cost.
Rounding roundingFor(const SolvedLp& solved, const Method& method, PerAxis<std::optional<double>> given = {},
                     bool prune = false);

} // namespace stablab

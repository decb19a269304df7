#pragma once

#include "solver/lp/choice.h"
#include "solver/lp/solve.h"
#include "solver/rounding/best.h"
#include "solver/rounding/rounding.h"

#include <map>
#include <memory>

namespace stablab {

/// An instance with a solution of its LP: all that is needed to round it at any thresholds. The ever better solutions
/// of one instance share its geometry, and threads may share the whole.
struct SolvedLp {
    std::shared_ptr<const Instance> sharedInstance;
    std::shared_ptr<const Incidence> sharedIncidence;
    /// The solution that is rounded.
    LpSolution lp;
    /// Each method's best thresholds, as far as they have been looked for.
    std::map<const Method*, BestThresholds> best;

    /// Simplex's corner without pins, where `lp` is another solution.
    std::optional<LpSolution> corner;
    /// The kind that `lp` is, and its pins.
    SolutionChoice choice;
    /// Whether those pins allow only one lightest solution, as far as that is known.
    std::optional<bool> unique;

    /// The plain LP, which the optimum, the gap, the dual and Try It are about.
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

/// The same at the thresholds that are given and that the method uses. With none, takes the best. With one of two,
/// takes 1 − τ for a Complementary method, and otherwise the best partner.
Rounding roundingFor(const SolvedLp& solved, const Method& method, PerAxis<std::optional<double>> given = {},
                     bool prune = false);

} // namespace stablab

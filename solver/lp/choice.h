#pragma once

#include "solver/control.h"
#include "solver/lp/pins.h"
#include "solver/lp/solution.h"

// An LP often has many optimal solutions. These functions choose the one that is rounded.
namespace stablab {

enum class SolutionKind {
    /// The basic solution (a vertex) that the simplex method reaches. On a small drawing it is usually integral.
    Corner,
    /// The solution whose largest value is least, then whose second largest is least, and so on. It is unique, so it
    /// has every symmetry of the drawing.
    Even,
};

/// With more shapes than this, the even solution is not computed and the optimal solution is not tested for uniqueness.
inline constexpr int mostShapesEven = 150;

struct SolutionChoice {
    SolutionKind kind = SolutionKind::Corner;
    /// The pins must leave the LP feasible; see `starvedShape`.
    Pins pins;

    bool operator==(const SolutionChoice&) const = default;
};

struct ChosenSolution {
    /// Empty if the chosen solution is `plain`, the solution that was passed to `chooseSolution`.
    std::optional<LpSolution> solution;
    /// The kind that was obtained. A request for Even yields Corner if the drawing is too large or the even solution
    /// could not be certified.
    SolutionKind kind = SolutionKind::Corner;
    /// Whether the LP with these pins has a unique optimal solution, ignoring lines of weight 0. Empty if that is
    /// unknown.
    std::optional<bool> unique;
};

/// `plain` is the result of `solveLp`. Throws SolverError.
ChosenSolution chooseSolution(const Incidence& incidence, const LpSolution& plain, const SolutionChoice& choice,
                              const Stop& stop = {});

/// The least and the greatest value of `line` over the optimal solutions of the LP with `pins`. A pin on `line` itself
/// is ignored. Throws SolverError.
std::pair<double, double> freeRangeOf(const Incidence& incidence, const LpSolution& plain, Pins pins, LineRef line);

} // namespace stablab

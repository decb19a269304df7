#pragma once

#include "solver/control.h"
#include "solver/lp/pins.h"
#include "solver/lp/solution.h"

// An LP often has many optimal solutions. These functions choose the one that is rounded.
namespace stablab {

enum class SolutionKind {
    /// The corner that Simplex reaches, which on a small drawing is usually integral.
    Corner,
    /// The solution whose largest value is least, then whose second largest is least, and so on. It is unique, so it
    /// has every symmetry of the drawing.
    Even,
};

/// With more shapes, the even solution is not computed and nobody asks whether the optimal solution is unique.
inline constexpr int mostShapesEven = 150;

struct SolutionChoice {
    SolutionKind kind = SolutionKind::Corner;
    /// They must starve no shape.
    Pins pins;

    bool operator==(const SolutionChoice&) const = default;
};

struct ChosenSolution {
    /// Nothing if it is the plain solution itself.
    std::optional<LpSolution> solution;
    /// It is Corner also where Even was asked for, if the drawing is too large or the result could not be certified.
    SolutionKind kind = SolutionKind::Corner;
    /// Whether the pins allow only one lightest solution, as far as that is known. Lines of weight 0 do not count.
    std::optional<bool> unique;
};

/// `plain` is the result of `solveLp`. Throws SolverError.
ChosenSolution chooseSolution(const Incidence& incidence, const LpSolution& plain, const SolutionChoice& choice,
                              const Stop& stop = {});

/// The least and the greatest value of a line among the lightest solutions, with the other pins held. Throws
/// SolverError.
std::pair<double, double> freeRangeOf(const Incidence& incidence, const LpSolution& plain, Pins pins, LineRef line);

} // namespace stablab

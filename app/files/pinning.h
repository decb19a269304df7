#pragma once

#include "app/files/drawing.h"
#include "solver/rounding/solved_lp.h"

// A pin fixes the LP value of one line. A drawing identifies that line by position, and the solver by index.
namespace stablab {

/// `incidence` is the drawing's. A pin that is on no line is left out.
Pins pinsOf(const Drawing& drawing, const Incidence& incidence);

/// Why the drawing's pins cannot be used, naming the pin or the shape. Empty if they can.
QString faultOfPins(const Drawing& drawing);

/// Pins the line at one position, or with no value releases it.
Drawing withPin(Drawing drawing, Axis axis, const Rational& at, const std::optional<Rational>& value);

/// Updates the pins of `after` to follow an edit. Each pin moves to the candidate line that stabs the same shapes as
/// before. A pin is released if there is no such line, or if it helps to make a shape's constraint infeasible. Returns
/// how many pins were released.
int carryPins(const Drawing& before, Drawing& after);

/// Solves the drawing's LP subject to its pins, and picks a solution of the given kind. Throws SolverError.
SolvedLp solveDrawing(const Drawing& drawing, SolutionKind kind, const Stop& stop = {});

} // namespace stablab

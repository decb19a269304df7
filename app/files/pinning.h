#pragma once

#include "app/files/drawing.h"
#include "solver/rounding/solved_lp.h"

// A drawing names its pins by position, and the solver by the index of the line.
namespace stablab {

/// `incidence` is the drawing's. A pin that is on no line is left out.
Pins pinsOf(const Drawing& drawing, const Incidence& incidence);

/// Why the drawing's pins cannot be used, naming the pin or the shape. Empty if they can.
QString faultOfPins(const Drawing& drawing);

/// Pins the line at one position, or with no value releases it.
Drawing withPin(Drawing drawing, Axis axis, const Rational& at, const std::optional<Rational>& value);

/// Makes the pins of an edited drawing usable again. Each stays with the candidate that stabs the same shapes as
/// before. It is released if there is none, or if it helps to starve a shape. Returns how many were released.
int carryPins(const Drawing& before, Drawing& after);

/// The drawing's LP, with the solution of that kind which its pins allow. Throws SolverError.
SolvedLp solveDrawing(const Drawing& drawing, SolutionKind kind, const Stop& stop = {});

} // namespace stablab

#pragma once

#include "app/model/editing/selection.h"

// What can be done to a drawing, as functions of the drawing alone.

namespace stablab {

/// A changed drawing, and what is to be selected in it.
struct Edit {
    Drawing drawing;
    Selection selection;
};

Edit moved(Drawing drawing, const Selection& selection, const PerAxis<Rational>& offset);
Edit removed(const Drawing& drawing, const Selection& selection);
/// A drawing of the selection alone.
Drawing extracted(const Drawing& drawing, const Selection& selection);
/// Adds the shapes and lines of `part`, and selects them. Lines make the drawing discrete, as `withListedLines` does.
Edit appended(Drawing drawing, const Drawing& part);

/// Mirrors the selection's coordinates on one axis, within its own extent. An empty selection stands for everything.
Edit flipped(Drawing drawing, const Selection& selection, Axis axis);
/// Swaps x and y about the selection's lower left corner. An empty selection stands for everything, about the origin.
Edit transposed(Drawing drawing, const Selection& selection);

/// Gives the shapes the boxes that a search has found, and selects those that changed. The title and the notes may
/// state the old drawing's numbers, so they are marked as being about that drawing.
Edit changedInto(const Drawing& drawing, const PerShape<Shape>& boxes);

/// Adds a line to the student's attempt, or takes it back if it is there.
Drawing withOwnLineToggled(Drawing drawing, Axis axis, const Rational& at);

/// Turns the automatic candidates into listed lines, unless the drawing is discrete already.
Drawing withListedLines(Drawing drawing);
Drawing withAnyLine(Drawing drawing);

/// A shape of width and height 1.
bool isUnitSquare(const Shape& shape);

} // namespace stablab

#pragma once

#include "app/model/editing/edits.h"

// These edits construct exact arrangements out of the selected shapes. They leave the selected lines alone.

namespace stablab {

inline constexpr int mostParts = 100;

/// The smallest box around the selected shapes, of which there must be at least one.
Shape boundsOf(const Drawing& drawing, const Selection& selection);
/// Scales the selected shapes on one axis, from the low end of their bounds, so that those get this length.
Edit resized(Drawing drawing, const Selection& selection, Axis axis, const Rational& length);

bool isSegment(const Shape& shape);
/// Replaces each selected segment by `parts` segments of equal length, with a small gap around each cut.
Edit splitUp(const Drawing& drawing, const Selection& selection, int parts);

enum class Anchor { Low, Middle, High };
/// Moves the selected shapes along one axis until they share that end, or the middle, of their bounds.
Edit aligned(Drawing drawing, const Selection& selection, Axis axis, Anchor anchor);
/// Spaces the middles of the selected shapes evenly along one axis. The first and the last stay where they are.
Edit distributed(Drawing drawing, const Selection& selection, Axis axis);

/// The move that takes all of `from` to `to`, if there is one.
std::optional<PerAxis<Rational>> moveBetween(const Drawing& from, const Drawing& to);

} // namespace stablab

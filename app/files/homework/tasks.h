#pragma once

#include "app/files/lecture.h"

namespace stablab {

/// One slide for each drawing that has shapes: the first, or the first that has variants.
std::vector<Slide> taskSlidesOf(const Lecture& lecture);

/// With nothing in it that could give an answer away.
Drawing bareTask(const Drawing& drawing);
/// A short code for the shapes and the given lines, by which an answer names its task.
QString taskCode(const Drawing& drawing);

/// As a task with that many variants, in place of any that it had. Throws FileError.
Slide withVariants(Slide slide, int count, std::uint64_t seed);
/// Whether in each variant the same shapes can be stabbed together, at the same cost, as in the slide's drawing.
bool variantsFit(const Slide& slide);

/// Throws FileError, which names a shape that no given line stabs.
void requireSolvable(const Drawing& drawing);

} // namespace stablab

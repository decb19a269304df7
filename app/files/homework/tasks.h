#pragma once

#include "app/files/lecture.h"

namespace stablab {

/// Returns one slide for each distinct non-empty drawing: its first slide with variants, or else its first slide.
std::vector<Slide> taskSlidesOf(const Lecture& lecture);

/// Returns a copy with only the instance, the title and the labels, so that nothing can reveal the answer.
Drawing bareTask(const Drawing& drawing);
/// A short hash of the shapes and the given lines, by which an answer identifies its task.
QString taskCode(const Drawing& drawing);

/// Returns the slide as a task with `count` new variants, which replace any that it had. Throws FileError.
Slide withVariants(Slide slide, int count, std::uint64_t seed);
/// Whether in each variant the same shapes can be stabbed together, at the same cost, as in the slide's drawing.
bool variantsFit(const Slide& slide);

/// Throws FileError, which names a shape that no given line stabs.
void requireSolvable(const Drawing& drawing);

} // namespace stablab

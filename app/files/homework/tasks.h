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

/// The variant for a name, from 0. Case, accents, punctuation and the order of the letters do not count, so
/// "Zoë Müller" and a course site's "mullerzoe" get the same. resources/web/student.js does the same sum.
int variantFor(const QString& name, int count);
/// The words of a name, in capitals and with no accents.
QStringList nameWords(const QString& name);

} // namespace stablab

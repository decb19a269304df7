#pragma once

#include "app/files/lecture.h"

namespace stablab {

/// What a page shows where it may run no script: the words, and each drawing with its coordinates.
QString plainHtml(const std::vector<Slide>& slides, bool homework);

} // namespace stablab

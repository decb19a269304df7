#pragma once

#include "app/files/lecture.h"

namespace stablab {

/// Returns the fallback HTML for when scripts are disabled: the text, and each drawing with its coordinates.
QString plainHtml(const std::vector<Slide>& slides, bool homework);

} // namespace stablab

#pragma once

#include "app/files/pdf/page_text.h"
#include "app/files/slide_picture.h"

namespace stablab {

/// Infers from the pages' text which are overlays of one Beamer frame, and each frame's title and printed number.
/// `pages` are consecutive, and begin at the PDF's page `first`.
std::vector<PageFrame> findFrames(const std::vector<PageText>& pages, int first);

} // namespace stablab

#pragma once

#include "app/files/slide_picture.h"
#include "solver/control.h"

namespace stablab {

/// For each page of a PDF as it was, the index of the same page in the PDF as it is, or −1 if it is gone. The pages are
/// compared by their words and their looks, since adding one changes the numbers and the navigation on all. Both lists
/// are in the order of their PDF.
std::vector<int> matchPages(const std::vector<SlidePicture>& before, const std::vector<SlidePicture>& after,
                            const Stop& stop = {});

} // namespace stablab

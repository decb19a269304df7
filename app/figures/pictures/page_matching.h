#pragma once

#include "app/files/slide_picture.h"
#include "solver/control.h"

namespace stablab {

struct PageMatch {
    /// The index of the matching page in the new PDF, or −1 if the page was removed.
    int page = -1;
    /// Whether the two have little in common, or another page would fit about as well.
    bool doubtful = false;
};

/// Matches each page of the old version of a PDF to a page of the new one. Pages are compared by the similarity of
/// their text and appearance, since adding one page changes the numbers and navigation bars on all. Both lists are in
/// page order.
std::vector<PageMatch> matchPages(const std::vector<SlidePicture>& before, const std::vector<SlidePicture>& after,
                                  const Stop& stop = {});

} // namespace stablab

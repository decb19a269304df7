#pragma once

#include "app/files/slide_picture.h"
#include "solver/control.h"

namespace stablab {

struct PageMatch {
    /// The index of the same page in the PDF as it is, or −1 if it is gone.
    int page = -1;
    /// Whether the two have little in common, or another page would fit about as well.
    bool doubtful = false;
};

/// Gives a match for each page of a PDF as it was. The pages are compared by their words and their looks, since adding
/// one changes the numbers and the navigation on all. Both lists are in the order of their PDF.
std::vector<PageMatch> matchPages(const std::vector<SlidePicture>& before, const std::vector<SlidePicture>& after,
                                  const Stop& stop = {});

} // namespace stablab

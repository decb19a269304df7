#pragma once

#include "app/files/drawing.h"

namespace stablab {

/// A student's own lines, checked exactly against a drawing.
struct Attempt {
    Attempt(const Drawing& drawing, LinePositions own);

    /// The student's lines that the drawing allows, sorted and without duplicates.
    LinePositions lines;
    /// The number of the student's lines that are not among the drawing's given lines.
    int notAllowed = 0;
    /// The shapes that the allowed lines miss.
    std::vector<ShapeId> open;
    Rational exactCost;
    double cost = 0;
};

} // namespace stablab

#pragma once

#include "app/files/drawing.h"

namespace stablab {

/// A student's own lines, checked exactly against a drawing.
struct Attempt {
    Attempt(const Drawing& drawing, LinePositions own);

    /// Those that the drawing allows, in order and each once.
    LinePositions lines;
    /// How many others there are: in a drawing with given lines, those that are not given.
    int notAllowed = 0;
    /// The shapes that the allowed lines miss.
    std::vector<ShapeId> open;
    Rational exactCost;
    double cost = 0;
};

} // namespace stablab

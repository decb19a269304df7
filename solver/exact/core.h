#pragma once

#include "geometry/incidence.h"

#include <map>

namespace stablab {

/// An instance with its dominated shapes and lines removed, which leaves the optimum unchanged. A shape is dominated if
/// stabbing some other shape always stabs it too. A line is dominated if another line stabs all its shapes and costs no
/// more.
class Core {
public:
    /// Reads only the incidence's weights and spans.
    explicit Core(const Incidence& whole);

    /// Only its weights and spans are set. Every shape is stabbable.
    const Incidence& incidence() const { return part_; }
    /// Converts a solution of the whole instance into a solution of the core that costs no more.
    LineSet restricted(const LineSet& lines) const;
    /// Converts line ids of the core into line ids of the whole instance.
    LineSet extended(LineSet lines) const;

private:
    void dropShapes();
    bool dropLines();

    Incidence part_;
    PerAxis<PerLine<LineId>> wholeId_;
    /// Maps each dominated line to the line that replaced it. Both are ids of the whole instance.
    std::map<LineRef, LineRef> successors_;
};

/// For each line, the shapes that it stabs.
PerAxis<PerLine<std::vector<ShapeId>>> shapesOfLines(const Incidence& incidence);

} // namespace stablab

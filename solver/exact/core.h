#pragma once

#include "geometry/incidence.h"

#include <map>

namespace stablab {

/// What is left of an instance without the shapes that are stabbed whenever another one is, and the lines that another
/// can replace at no more cost. It has the same optimum.
class Core {
public:
    /// It uses only the incidence's weights and spans.
    explicit Core(const Incidence& whole);

    /// Only its weights and spans are set. Every shape is stabbable.
    const Incidence& incidence() const { return part_; }
    /// Lines of the core that stab its shapes as those of the whole do, and cost no more.
    LineSet restricted(const LineSet& lines) const;
    /// The same lines, as the whole instance numbers them.
    LineSet extended(LineSet lines) const;

private:
    void dropShapes();
    bool dropLines();

    Incidence part_;
    PerAxis<PerLine<LineId>> wholeId_;
    /// The line that took a dropped line's place, both as the whole numbers them.
    std::map<LineRef, LineRef> successors_;
};

/// For each line, the shapes that it stabs.
PerAxis<PerLine<std::vector<ShapeId>>> shapesOfLines(const Incidence& incidence);

} // namespace stablab

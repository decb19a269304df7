#pragma once

#include "app/model/solving/foresight.h"
#include "app/window/canvas/tool.h"

// These functions draw what helps to place a shape. Exports do not include them.

namespace stablab {

/// Tints the places of a new unit square's centre, most strongly where the gap would rise most.
void addGapMap(Scene& scene, const GapMap& map, const Viewport& viewport, const Theme& theme);
/// Adds a label beside the shape that is about to be placed, with its size and what it would change.
void addGhostLabel(Scene& scene, const Shape& ghost, const std::optional<Foresight::Change>& change, bool weighted,
                   const Viewport& viewport, const Theme& theme);

} // namespace stablab

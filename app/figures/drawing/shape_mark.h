#pragma once

#include "app/figures/scene/theme.h"
#include "geometry/incidence.h"

namespace stablab {

/// `Stabbed` recedes behind what is still open. `Settled` is stabbed in the result, where nothing competes with it.
enum class ShapeLook : char { Plain, Open, Stabbed, Settled, Missed };

QColor lookColor(ShapeLook look, const Theme& theme);

/// How one shape is drawn.
struct ShapeMark {
    QRectF rect;
    ShapeLook look = ShapeLook::Plain;
    PerAxis<bool> inNet;
    /// Below 1 it is drawn more finely.
    double weight = 1;
    /// Nothing for a sample in a legend.
    std::optional<ShapeId> id;
};

/// All bodies go under all signs, so that no shape hides the end of a segment.
void addShapeMarks(Scene& scene, const std::vector<ShapeMark>& marks, const Theme& theme);

} // namespace stablab

#pragma once

#include "app/figures/drawing/viewport.h"
#include "app/figures/scene/theme.h"
#include "geometry/ids.h"

namespace stablab {

/// `Open` is not yet stabbed. `Stabbed` is drawn muted, so that the open shapes stand out. `Settled` is stabbed in the
/// final result, and is drawn at full strength.
enum class ShapeLook : char { Open, Stabbed, Settled, Missed };

QColor lookColor(ShapeLook look, const Theme& theme);

/// How one shape is drawn. A segment is a capsule, so that it cannot be taken for a line.
struct ShapeMark {
    /// The shape's true extent.
    QRectF rect;
    ShapeLook look = ShapeLook::Open;
    /// For each axis, whether the method has assigned the shape to that axis's ε-net.
    PerAxis<bool> inGroup;
    /// Half the thickness of a capsule, before scaling. Outlines are finer where it is small.
    double radius = 6.5;
    /// Nothing for a sample in a legend.
    std::optional<ShapeId> id;
    /// How far a capsule may reach past the left or top end of its segment, and past the other end, in pixels. It stops
    /// short of a line that misses the segment, and of the next shape.
    std::array<double, 2> overhang{1e9, 1e9};

    /// Whether the shape is one of so many that it is drawn lightly.
    bool isFine() const { return radius < 3.25; }
    bool isCapsule() const { return rect.width() == 0 || rect.height() == 0; }
    QRectF outline(const Theme& theme) const;
};

/// Whether the boxes overlap so much that outlines alone could not tell them apart.
bool arePiled(const std::vector<QRectF>& shapes);
/// A box as it looks in a dense drawing. Its corners are round, unlike a crossing of two outlines. The two halves of a
/// box in both groups would be lost there, so such a box has a colour of its own.
Box denseBox(const ShapeMark& mark, const Theme& theme);
/// Smaller boxes lie over larger ones, and upright ones over level ones. Boxes of one size show all their outlines,
/// unless they are piled. They then lie one over another like translucent cards, since the outlines would make a mesh.
void addShapeMarks(Scene& scene, const std::vector<ShapeMark>& marks, const Theme& theme);
/// Marks the shape under discussion.
void addRing(Scene& scene, const ShapeMark& mark, const Theme& theme);
void addStabDot(Scene& scene, QPointF at, const QColor& hue, double radius, const Theme& theme);

} // namespace stablab

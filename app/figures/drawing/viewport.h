#pragma once

#include "app/files/drawing.h"
#include "geometry/nearness.h"

#include <QRectF>

namespace stablab {

/// A drawing with more shapes is dense, and its picture leaves out the small marks.
inline constexpr std::size_t mostShapesUncrowded = 100;

/// The point that is `along` on the axis's own coordinate and `across` on the other.
inline QPointF orientedPoint(Axis axis, double along, double across) {
    return axis == Axis::X ? QPointF(along, across) : QPointF(across, along);
}
inline double coordinate(QPointF point, Axis axis) {
    return axis == Axis::X ? point.x() : point.y();
}

inline Spot spotOf(QPointF point) {
    return {point.x(), point.y()};
}

inline Patch patchOf(const QRectF& rect) {
    return {spotOf(rect.topLeft()), spotOf(rect.bottomRight())};
}

/// Maps the plane, where y points up, into a rectangle of pixels, where it points down. Only for display: what is
/// stored or decided stays exact.
class Viewport {
public:
    /// Shows all of `region`, centred. A unit of y is drawn `stretch` times as long as a unit of x.
    Viewport(const QRectF& pixels, const QRectF& region, double stretch = 1);
    /// Shows a whole drawing.
    Viewport(const QRectF& pixels, const Drawing& drawing);

    const QRectF& pixels() const { return pixels_; }
    /// Pixels per unit.
    double scale(Axis axis) const { return scale_[axis]; }
    /// The visible part of the plane. The rectangle's top is its least y.
    QRectF region() const;

    double toPixel(Axis axis, double at) const {
        return axis == Axis::X ? middle_.x() + (at - centre_.x()) * scale_.x
                               : middle_.y() - (at - centre_.y()) * scale_.y;
    }
    double toPlane(Axis axis, double pixel) const;
    QPointF toPlane(QPointF pixel) const { return {toPlane(Axis::X, pixel.x()), toPlane(Axis::Y, pixel.y())}; }
    /// Coordinates far outside the viewport are clamped to just outside it, so that no painter gets a huge number.
    QRectF toPixels(const Shape& shape) const;
    bool shows(Axis axis, double pixel) const;
    /// Unlike QRectF::intersects, also true for segments and points.
    bool shows(const QRectF& rect) const;

    /// The region after zooming so that the plane's point under `pixel` stays there.
    QRectF zoomed(double factor, QPointF pixel) const;
    QRectF panned(QPointF pixels) const;

private:
    QRectF pixels_;
    QPointF middle_;
    QPointF centre_;
    PerAxis<double> scale_;
};

/// Returns the factor by which y is stretched to give a dense drawing, or a long and thin one, the proportions of a
/// page. Scaling an axis does not change which lines stab which shapes. The factor is 1 for any other drawing, and for
/// a drawing with a square, which must look square.
double stretchOf(const Drawing& drawing);

/// Returns a region that holds all the shapes and the given lines near them, with padding that looks even at `stretch`.
QRectF regionOf(const Drawing& drawing, double stretch = 1);

} // namespace stablab

#include "app/figures/drawing/viewport.h"

#include "app/figures/scene/plot.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

/// Beyond these, doubles could no longer tell neighbouring pixels apart, or would overflow.
double usableScale(double scale, QPointF centre) {
    const double distance = std::max({std::abs(centre.x()), std::abs(centre.y()), 1e-140});
    return std::clamp(scale, 1e-141, std::max(1e13 / distance, 1e-141));
}

} // namespace

Viewport::Viewport(const QRectF& pixels, const QRectF& region)
    : pixels_(pixels), middle_(pixels.center()), centre_(region.center()),
      scale_(usableScale(std::min(pixels.width() / region.width(), pixels.height() / region.height()), centre_)) {}

QRectF Viewport::region() const {
    return {toPlane(pixels_.bottomLeft()), toPlane(pixels_.topRight())};
}

double Viewport::toPlane(Axis axis, double pixel) const {
    return axis == Axis::X ? centre_.x() + (pixel - middle_.x()) / scale_
                           : centre_.y() - (pixel - middle_.y()) / scale_;
}

QRectF Viewport::toPixels(const Shape& shape) const {
    constexpr double outside = 60;
    const auto x = [&](const Rational& at) {
        return std::clamp(toPixel(Axis::X, at.toDouble()), pixels_.left() - outside, pixels_.right() + outside);
    };
    const auto y = [&](const Rational& at) {
        return std::clamp(toPixel(Axis::Y, at.toDouble()), pixels_.top() - outside, pixels_.bottom() + outside);
    };
    return {QPointF(x(shape.x.low), y(shape.y.high)), QPointF(x(shape.x.high), y(shape.y.low))};
}

bool Viewport::shows(Axis axis, double pixel) const {
    return pixel >= coordinate(pixels_.topLeft(), axis) && pixel <= coordinate(pixels_.bottomRight(), axis);
}

bool Viewport::shows(const QRectF& rect) const {
    return rect.right() >= pixels_.left() && rect.left() <= pixels_.right() && rect.bottom() >= pixels_.top() &&
           rect.top() <= pixels_.bottom();
}

QRectF Viewport::zoomed(double factor, QPointF pixel) const {
    const double shrink = scale_ / usableScale(scale_ * factor, centre_);
    const QPointF fixed = toPlane(pixel);
    return {fixed + (region().topLeft() - fixed) * shrink, region().size() * shrink};
}

QRectF Viewport::panned(QPointF pixels) const {
    return region().translated(-pixels.x() / scale_, pixels.y() / scale_);
}

QRectF regionOf(const Drawing& drawing) {
    if (drawing.shapes.empty() && drawing.lines.empty())
        return {-0.5, -0.5, 11, 7};
    constexpr double infinity = std::numeric_limits<double>::infinity();
    PerAxis<Range> extent{{infinity, -infinity}, {infinity, -infinity}};
    const auto include = [&](Axis axis, double at) {
        extent[axis] = {std::min(extent[axis].low, at), std::max(extent[axis].high, at)};
    };
    for (const DrawnShape& shape : drawing.shapes)
        for (const Axis axis : axes) {
            include(axis, shape.box[axis].low.toDouble());
            include(axis, shape.box[axis].high.toDouble());
        }
    // Lines further off would shrink the shapes to a corner.
    const double reach = std::max(extent.x.size(), extent.y.size()) / 2;
    const PerAxis<Range> near{{extent.x.low - reach, extent.x.high + reach},
                              {extent.y.low - reach, extent.y.high + reach}};
    for (const DrawnLine& line : drawing.lines)
        if (const double at = line.at.toDouble();
            drawing.shapes.empty() || (at >= near[line.axis].low && at <= near[line.axis].high))
            include(line.axis, at);
    for (const Axis axis : axes)
        if (extent[axis].low > extent[axis].high)
            extent[axis] = {0, 0};
    const double longest = std::max(extent.x.size(), extent.y.size());
    const double distance = std::max(std::abs(extent.x.high), std::abs(extent.y.high));
    const double air = std::max(longest > 0 ? 0.045 * longest : 2, 1e-10 * distance);
    return {QPointF(extent.x.low - air, extent.y.low - air), QPointF(extent.x.high + air, extent.y.high + air)};
}

} // namespace stablab

#include "app/figures/drawing/viewport.h"

#include "app/figures/scene/plot.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

/// Clamps the scale to the range in which doubles can tell neighbouring pixels apart and do not overflow.
double usableScale(double scale, QPointF centre) {
    const double distance = std::max({std::abs(centre.x()), std::abs(centre.y()), 1e-140});
    return std::clamp(scale, 1e-141, std::max(1e13 / distance, 1e-141));
}

constexpr double infinity = std::numeric_limits<double>::infinity();

PerAxis<Range> extentOfShapes(const Drawing& drawing) {
    PerAxis<Range> extent{{infinity, -infinity}, {infinity, -infinity}};
    for (const DrawnShape& shape : drawing.shapes)
        for (const Axis axis : axes)
            extent[axis] = {std::min(extent[axis].low, shape.box[axis].low.toDouble()),
                            std::max(extent[axis].high, shape.box[axis].high.toDouble())};
    return extent;
}

} // namespace

Viewport::Viewport(const QRectF& pixels, const QRectF& region, double stretch)
    : pixels_(pixels), middle_(pixels.center()), centre_(region.center()) {
    scale_.x = usableScale(std::min(pixels.width() / region.width(), pixels.height() / (stretch * region.height())),
                           {centre_.x(), stretch * centre_.y()});
    scale_.y = stretch * scale_.x;
}

Viewport::Viewport(const QRectF& pixels, const Drawing& drawing)
    : Viewport(pixels, regionOf(drawing, stretchOf(drawing)), stretchOf(drawing)) {}

QRectF Viewport::region() const {
    return {toPlane(pixels_.bottomLeft()), toPlane(pixels_.topRight())};
}

double Viewport::toPlane(Axis axis, double pixel) const {
    return axis == Axis::X ? centre_.x() + (pixel - middle_.x()) / scale_.x
                           : centre_.y() - (pixel - middle_.y()) / scale_.y;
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
    const double shrink = scale_.x / usableScale(scale_.x * factor, {centre_.x(), centre_.y() * scale_.y / scale_.x});
    const QPointF fixed = toPlane(pixel);
    return {fixed + (region().topLeft() - fixed) * shrink, region().size() * shrink};
}

QRectF Viewport::panned(QPointF pixels) const {
    return region().translated(-pixels.x() / scale_.x, pixels.y() / scale_.y);
}

double stretchOf(const Drawing& drawing) {
    constexpr double narrowest = 0.75;
    constexpr double widest = 2.5;
    constexpr double page = 1.5;
    const PerAxis<Range> extent = extentOfShapes(drawing);
    const double proportion = extent.x.size() / extent.y.size();
    const auto isSquare = [](const DrawnShape& shape) {
        return !shape.box.x.isPoint() && !shape.box.y.isPoint() && shape.box.x.length() == shape.box.y.length();
    };
    const bool roomy = drawing.shapes.size() <= mostShapesUncrowded && proportion >= narrowest && proportion <= widest;
    // One or two shapes are more likely the start of a drawing than a thin one.
    if (drawing.shapes.size() < 3 || !std::isnormal(proportion) || roomy ||
        std::ranges::any_of(drawing.shapes, isSquare))
        return 1;
    return std::clamp(proportion / page, 1e-9, 1e9);
}

QRectF regionOf(const Drawing& drawing, double stretch) {
    if (drawing.shapes.empty() && drawing.lines.empty())
        return {-0.5, -0.5, 11, 7};
    PerAxis<Range> extent = extentOfShapes(drawing);
    const auto include = [&](Axis axis, double at) {
        extent[axis] = {std::min(extent[axis].low, at), std::max(extent[axis].high, at)};
    };

    // Lines further off would shrink the shapes to a corner.
    const double reach = std::max(extent.x.size(), stretch * extent.y.size()) / 2;
    const PerAxis<Range> near{{extent.x.low - reach, extent.x.high + reach},
                              {extent.y.low - reach / stretch, extent.y.high + reach / stretch}};
    for (const DrawnLine& line : drawing.lines)
        if (const double at = line.at.toDouble();
            drawing.shapes.empty() || (at >= near[line.axis].low && at <= near[line.axis].high))
            include(line.axis, at);
    for (const Axis axis : axes)
        if (extent[axis].low > extent[axis].high)
            extent[axis] = {0, 0};
    const double longest = std::max(extent.x.size(), stretch * extent.y.size());
    const double distance = std::max(std::abs(extent.x.high), stretch * std::abs(extent.y.high));
    const double air = std::max(longest > 0 ? 0.045 * longest : 2, 1e-10 * distance);
    // The weights of given lines stand along the bottom and the left edge.
    const bool weighted = std::ranges::any_of(drawing.lines, [](const DrawnLine& line) { return line.weight != 1; });
    const QPointF nearAir = weighted ? QPointF(2.4 * air, 2 * air) : QPointF(air, air);
    return {QPointF(extent.x.low - nearAir.x(), extent.y.low - nearAir.y() / stretch),
            QPointF(extent.x.high + air, extent.y.high + air / stretch)};
}

} // namespace stablab

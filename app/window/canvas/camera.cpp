#include "app/window/canvas/camera.h"

#include "app/figures/scene/scene.h"

#include <cmath>

namespace stablab {

Camera::Camera(std::function<QRectF()> plot) : plot_(std::move(plot)), region_(regionOf({})) {}

void Camera::fit(const Drawing& drawing) {
    stretch_ = stretchOf(drawing);
    moveTo(regionOf(drawing, stretch_), true);
}

void Camera::show(const Drawing& drawing, const std::optional<QRectF>& region) {
    fit(drawing);
    if (region)
        show(*region);
}

void Camera::refit(const Drawing& drawing) {
    if (fitted_ && !showsAll(drawing))
        fit(drawing);
}

void Camera::unstretch(const Drawing& drawing) {
    if (std::exchange(stretch_, 1) != 1)
        moveTo(regionOf(drawing), true);
}

void Camera::holdInView(const Drawing& drawing) {
    if (!fitted_ || drawing.shapes.empty())
        return;
    QRectF needed = regionOf(drawing, stretch_);
    if (region_.contains(needed))
        return;
    const double air = 0.02 * region_.width();
    needed.adjust(-air, -air / stretch_, air, air / stretch_);
    const QRectF opposite = needed.translated(2 * (region_.center() - needed.center()));
    if (const QRectF held = (region_ | needed | opposite) & viewport().region(); held.isValid())
        region_ = held;
}

void Camera::moveTo(const QRectF& region, bool fitted) {
    if (!region.isValid() || !std::isfinite(region.width() + region.height()))
        return;
    region_ = region;
    fitted_ = fitted;
    emit moved();
}

bool Camera::showsAll(const Drawing& drawing) const {
    const Viewport view = viewport();
    return std::all_of(drawing.shapes.begin(), drawing.shapes.end(), [&](const DrawnShape& shape) {
        const QRectF rect = view.toPixels(shape.box);
        return view.pixels().contains(grownBy(rect, 4));
    });
}

} // namespace stablab

#include "app/window/controls/scene_view.h"

#include "app/figures/scene/paint.h"

#include <QPainter>

#include <cmath>

namespace stablab {

Theme themeFor(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? Theme::dark() : Theme::light();
}

SceneView::SceneView(Builder builder, QWidget* parent) : QWidget(parent), builder_(std::move(builder)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
}

Scene SceneView::scene() const {
    const Theme look = theme();
    Scene result{rect(), look.paper};
    build(result, look);
    return result;
}

Theme SceneView::theme() const {
    Theme look = themeFor(palette());
    look.scale = scale_;
    look.backRow = scale_ > 1;
    if (blends_)
        look.paper = palette().color(QPalette::Window);
    return look;
}

void SceneView::setScale(double scale) {
    scale_ = scale;
    update();
}

void SceneView::build(Scene& scene, const Theme& theme) const {
    builder_(scene, theme);
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
    paint(scene());
}

void SceneView::paint(const Scene& scene) {
    const double ratio = devicePixelRatioF();
    const QSize pixels(static_cast<int>(std::ceil(width() * ratio)) + 1,
                       static_cast<int>(std::ceil(height() * ratio)) + 1);
    if (image_.size() != pixels)
        image_ = QImage(pixels, QImage::Format_RGB32);
    image_.setDevicePixelRatio(ratio);
    paintRaster(image_, scene);
    QPainter(this).drawImage(QPointF(), image_);
}

} // namespace stablab

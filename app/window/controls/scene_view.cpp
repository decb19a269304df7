#include "app/window/controls/scene_view.h"

#include "app/figures/scene/paint.h"
#include "app/figures/scene/typeset.h"

#include <QLayout>
#include <QPainter>

#include <cmath>

namespace stablab {

Theme themeFor(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? Theme::dark() : Theme::light();
}

double zoomOf(const QWidget& widget) {
    return std::max(1.0, widget.font().pixelSize() / static_cast<double>(typeSize::label));
}

void setZoom(QWidget& widget, double zoom) {
    for (QLayout* layout : widget.findChildren<QLayout*>()) {
        const char* const name = "margins without zoom";
        if (!layout->property(name).isValid())
            layout->setProperty(name, QVariant::fromValue(layout->contentsMargins()));
        layout->setContentsMargins(layout->property(name).value<QMargins>() * zoom);
        const char* const spacing = "spacing without zoom";
        if (!layout->property(spacing).isValid())
            layout->setProperty(spacing, layout->spacing());
        if (const int plain = layout->property(spacing).toInt(); plain > 0)
            layout->setSpacing(qRound(plain * zoom));
    }
    widget.setFont(sceneFont(std::round(zoom * typeSize::label), false));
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
    look.scale = blends_ && scale_ == 1 ? zoomOf(*this) : scale_;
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

#include "app/window/lecture/thumbnails.h"

#include "app/figures/export/lecture_slides.h"
#include "app/figures/scene/paint.h"
#include "app/figures/scene/typeset.h"
#include "app/window/controls/scene_view.h"

#include <QIconEngine>
#include <QPainter>
#include <QThreadPool>

namespace stablab {
namespace {

/// An icon engine that decodes its picture on a worker thread, starting when the icon is first painted.
class LateThumbnail final : public QIconEngine {
public:
    LateThumbnail(Scene scene, QWidget* viewport) : scene_(std::move(scene)), viewport_(viewport) {}
    QIconEngine* clone() const override { return new LateThumbnail(scene_, viewport_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        const double ratio = painter->device()->devicePixelRatioF();
        if (!image_) {
            Scene bare = scene_;
            std::erase_if(bare.items, [](const SceneItem& item) { return std::holds_alternative<Bitmap>(item); });
            image_ = std::make_shared<QImage>(renderImage(bare, ratio));
            auto* pool = viewport_->findChild<QThreadPool*>();
            if (pool == nullptr) { // The viewport owns the pool. One thread leaves a core for the current slide.
                pool = new QThreadPool(viewport_);
                pool->setMaxThreadCount(1);
                QObject::connect(viewport_, &QObject::destroyed, pool, &QThreadPool::clear);
            }
            pool->start([pool, scene = scene_, ratio, image = std::weak_ptr(image_), viewport = viewport_] {
                if (!image.expired())
                    QMetaObject::invokeMethod(pool, [image, viewport, whole = renderImage(scene, ratio)] {
                        if (const std::shared_ptr<QImage> wanted = image.lock())
                            *wanted = whole;
                        viewport->update();
                    });
            });
        }
        painter->drawImage(rect, *image_);
    }

private:
    Scene scene_;
    QWidget* viewport_;
    std::shared_ptr<QImage> image_;
};

} // namespace

QIcon thumbnailOf(const Slide& slide, const QString& heading, const QListWidget& list, Picture picture) {
    const double unit = list.iconSize().height() / 86.0;
    const double type = std::sqrt(unit);
    Theme theme = themeFor(list.palette());
    theme.scale = 0.35 * type;
    Scene scene{{{}, list.iconSize()}, theme.paper};
    const QRectF body = scene.frame.adjusted(6, 21 * type, -6, -4);
    if (slide.showsDrawing()) {
        picture.drawing = slide.drawing().get();
        picture.overlays = {.candidates = false, .labels = false};
        addPlot(scene, picture, PictureLayout(body), {body, *slide.drawing()}, theme);
    } else if (slide.picture()) {
        scene.picture(body, *slide.picture());
    } else {
        const TextStyle small{10 * unit, theme.softInk, Align::Left, false, TextForm::Verbatim};
        const QStringList lines =
            wrapped(slide.page() == nullptr ? slide.text.left(200) : pageOf(slide)->summary, small, body.width());
        for (int i = 0; i < std::min<qsizetype>(lines.size(), 4); ++i)
            scene.text(body.topLeft() + unit * QPointF(0, 8 + 13 * i), lines[i], small);
    }
    const TextStyle bold{11 * type, theme.ink, Align::Left, true, TextForm::Verbatim};
    scene.text({5, 11 * type}, elided(heading, bold, scene.frame.width() - 10), bold);
    scene.box(scene.frame.adjusted(0, 0, -1, -1), {}, {theme.softInk});
    if (slide.picture())
        return QIcon(new LateThumbnail(std::move(scene), list.viewport()));
    const QPixmap pixmap = QPixmap::fromImage(renderImage(scene, list.devicePixelRatioF()));
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected); // Not tinted.
    return icon;
}

QString spokenNameOf(const Slide& slide, int number) {
    return (number > 0 ? QString("Slide %1: ").arg(number) : "Slide: ") + titleOf(slide);
}

void showSlideIn(QListWidgetItem& item, const Slide& slide, int number, const QString& mark) {
    const QListWidget& list = *item.listWidget();
    const QString title = titleOf(slide).isEmpty() && slide.showsDrawing() ? "Live slide" : titleOf(slide);
    item.setIcon(thumbnailOf(slide, mark + (number > 0 ? QString("%1  ").arg(number) : QString()) + title, list));
    item.setSizeHint(list.iconSize() + QSize(8, 8));
    item.setData(Qt::AccessibleTextRole, spokenNameOf(slide, number));
}

void makeThumbnailGrid(QListWidget& list, QSize iconSize) {
    list.setFlow(QListView::LeftToRight); // Its icon mode would mark the chosen item only by its text.
    list.setWrapping(true);
    list.setResizeMode(QListView::Adjust);
    list.setIconSize(iconSize);
    list.setGridSize(iconSize + QSize(16, 16));
}

} // namespace stablab

#include "app/figures/scene/paint.h"

#include "app/figures/scene/bitmaps.h"
#include "app/figures/scene/glyphs.h"
#include "app/figures/scene/pixels.h"
#include "app/figures/scene/typeset.h"

#include <QPaintEngine>
#include <QPainter>

#include <cmath>

namespace stablab {
namespace {

QPen qtPen(const Pen& pen) {
    if (!pen.draws())
        return Qt::NoPen;
    QPen result(pen.color, pen.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (pen.dash != Dash::Solid)
        result.setDashPattern({pen.dashLength() / pen.width, pen.gapLength() / pen.width});
    return result;
}

void usePen(QPainter& painter, const Pen& pen, const QColor& fill = {}) {
    painter.setPen(qtPen(pen));
    painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
}

void paintText(QPainter& painter, const Text& label) {
    painter.setPen(label.style.color);
    double x = textRect(label).left();
    for (const TextRun& run : runsOf(label.text, label.style.form)) {
        const double size = run.sizeIn(label.style.size);
        const QPointF start(x, label.baseline() + (run.subscript ? subscriptDrop * label.style.size : 0));
        if (painter.paintEngine()->type() == QPaintEngine::Raster) {
            drawShapedText(painter, start, run.text, size, label.style.bold, run.symbol);
        } else { // A PDF needs the characters too, so that its text can be found and copied.
            painter.setFont(shapingIfNeeded(sceneFont(size, label.style.bold, run.symbol), run.text));
            painter.drawText(start, run.text);
            drawColourGlyphs(painter, start, run.text, size, label.style.bold);
        }
        x += runWidth(run, label.style);
    }
}

void paintBitmap(QPainter& painter, const Bitmap& bitmap) {
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        const double ratio = painter.device()->devicePixelRatioF();
        return painter.drawImage(QPointF((bitmap.rect.topLeft() * ratio).toPoint()) / ratio, pixelsOf(bitmap, ratio));
    }
    // The picture's text is hidden under the image, so that a PDF reader can search it.
    const TextStyle hidden{.size = 8, .color = Qt::white, .form = TextForm::Verbatim};
    const QRectF room = bitmap.rect.adjusted(8, 8, -8, -8);
    double y = room.top();
    for (const QString& line :
         room.isValid() ? wrapped(bitmap.picture->text.simplified(), hidden, room.width()) : QStringList())
        if (y += lineSpacing * hidden.size; y < room.bottom())
            paintText(painter, {{room.left(), y}, printable(line), hidden});
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.drawImage(bitmap.rect, decoded(bitmap.picture->png));
}

void paintItem(QPainter& painter, const SceneItem& item) {
    std::visit(Overloaded{
                   [&](const Stroke& stroke) {
                       usePen(painter, stroke.pen);
                       if (!stroke.line.isNull()) // PDF readers complain of an empty path.
                           painter.drawLine(stroke.line);
                   },
                   [&](const Box& box) {
                       usePen(painter, box.pen, box.fill);

                       painter.drawRoundedRect(box.rect, box.radius, box.radius);
                   },
                   [&](const Disc& disc) {
                       usePen(painter, disc.pen, disc.fill);
                       painter.drawEllipse(disc.centre, disc.radius, disc.radius);
                   },
                   [&](const Polyline& path) {
                       usePen(painter, path.pen, path.fill);

                       if (path.fill.isValid())
                           painter.drawPolygon(path.points);
                       else
                           painter.drawPolyline(path.points);
                   },
                   [&](const Crowd& crowd) {
                       for (const QRectF& rect : crowd.rects)
                           paintItem(painter, crowd.outline(rect));
                   },
                   [&](const Text& label) { paintText(painter, label); },
                   [&](const Bitmap& bitmap) { paintBitmap(painter, bitmap); },
               },
               item);
}

} // namespace

void paintVector(QPainter& painter, const Scene& scene) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-scene.frame.topLeft());
    painter.fillRect(scene.frame, scene.background);
    for (const SceneItem& item : scene.items)
        paintItem(painter, item);
    painter.restore();
}

void paintRaster(QImage& image, const Scene& scene) {
    if (image.isNull())
        return;
    Pixels pixels(image, scene.frame.topLeft());
    pixels.clear(scene.background);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-scene.frame.topLeft());
    for (const SceneItem& item : scene.items)
        if (!pixels.draw(item))
            paintItem(painter, item);
}

QImage renderImage(const Scene& scene, double pixelRatio) {
    QImage image((scene.frame.size() * pixelRatio).toSize(), QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    paintRaster(image, scene);
    return image;
}

} // namespace stablab

#pragma once

#include "app/figures/scene/scene.h"

#include <QImage>

namespace stablab {

/// Writes axis-parallel items straight into an RGB32 image, on whole pixels. A picture is nearly all such items, and
/// QPainter's cost per call and per scan line would be most of a frame.
class Pixels {
public:
    /// `origin` is the scene point at the image's top left. The image must outlive this object, and must not be copied
    /// while this object writes to it.
    Pixels(QImage& image, QPointF origin);

    void clear(const QColor& color);
    /// Returns false, and draws nothing, if the item needs a QPainter.
    bool draw(const SceneItem& item);

private:
    /// Half-open, in device pixels, not yet clipped.
    struct Patch {
        int left, top, right, bottom;
    };

    int column(double x) const;
    int row(double y) const;
    int thickness(const Pen& pen) const;
    void fill(Patch patch, QRgb color);
    bool drawStroke(const Stroke& stroke);
    bool drawBox(const Box& box);
    /// Draws a box with a fine outline and small round corners. Only the corners are antialiased.
    bool drawRoundedBox(const Box& box, Patch edges);
    /// Draws a filled triangle that is half of an axis-parallel box. Only its diagonal is antialiased.
    bool drawHalfBox(const Polyline& path);
    void drawCrowd(const Crowd& crowd);

    QRgb* bits_;
    qsizetype stride_;
    QSize size_;
    double ratio_;
    QPointF origin_;
};

} // namespace stablab

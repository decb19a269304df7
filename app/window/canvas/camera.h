#pragma once

#include "app/figures/drawing/viewport.h"

#include <QObject>

namespace stablab {

/// Which part of the plane a canvas shows.
class Camera : public QObject {
    Q_OBJECT
public:
    /// `plot` gives the pixels that the plane is drawn into.
    explicit Camera(std::function<QRectF()> plot);

    Viewport viewport() const { return {plot_(), region_, stretch_}; }
    const QRectF& region() const { return region_; }
    /// Whether the user has not zoomed or panned since the last `fit`.
    bool fitted() const { return fitted_; }

    void fit(const Drawing& drawing);
    /// Calls `fit`, but only if a shape is out of view and the user has not zoomed or panned.
    void refit(const Drawing& drawing);
    void show(const QRectF& region) { moveTo(region, false); }
    /// Shows a saved region of a drawing, or without one all of it.
    void show(const Drawing& drawing, const std::optional<QRectF>& region);
    /// Goes back to the same scale on both axes, if they differ.
    void unstretch(const Drawing& drawing);
    /// Widens the region, without moving the picture, so that shapes near the edge stay in view when the canvas
    /// shrinks.
    void holdInView(const Drawing& drawing);
    bool showsAll(const Drawing& drawing) const;
    void zoom(double factor) { zoom(factor, plot_().center()); }
    void zoom(double factor, QPointF about) { show(viewport().zoomed(factor, about)); }
    void pan(QPointF pixels) { show(viewport().panned(pixels)); }

signals:
    void moved();

private:
    void moveTo(const QRectF& region, bool fitted);

    std::function<QRectF()> plot_;
    QRectF region_;
    double stretch_ = 1;
    bool fitted_ = true;
};

} // namespace stablab

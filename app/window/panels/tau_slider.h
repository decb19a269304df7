#pragma once

#include "app/model/solving/session.h"

#include <QSlider>

namespace stablab {

/// A threshold's slider, with a tick wherever the outcome changes. The arrow keys jump from outcome to outcome.
class TauSlider : public QSlider {
public:
    TauSlider(Session& session, Axis axis);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {60, sizeHint().height()}; }
    double pixelOf(double tau) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    double knobRadius() const { return 0.55 * fontMetrics().height(); }

    Session& session_;
    Axis axis_;
};

} // namespace stablab

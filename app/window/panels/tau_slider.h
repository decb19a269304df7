#pragma once

#include "app/window/panels/threshold_binding.h"

#include <QSlider>

namespace stablab {

/// A threshold's slider, with a tick wherever the outcome changes. The arrow keys jump from outcome to outcome.
class TauSlider : public QSlider {
public:
    explicit TauSlider(const ThresholdBinding& threshold);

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
    double knobRadius() const { return 0.5 * fontMetrics().height(); }

    ThresholdBinding threshold_;
    int wheelAngle_ = 0;
};

} // namespace stablab

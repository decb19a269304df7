#include "app/window/panels/tau_slider.h"

#include "app/figures/scene/paint.h"
#include "app/window/controls/scene_view.h"

#include <QKeyEvent>
#include <QPainter>

#include <cmath>

namespace stablab {

TauSlider::TauSlider(const ThresholdBinding& threshold) : QSlider(Qt::Horizontal), threshold_(threshold) {
    setRange(1, 99); // For assistive software, which reads and sets the value in hundredths.
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QSlider::valueChanged, this, [this](int value) { threshold_.set(value / 100.0); });
    connect(&threshold.session(), &Session::changed, this, [this] {
        const QSignalBlocker quiet(this);
        setValue(qRound(100 * threshold_.value().value_or(0.5)));
        update();
    });
}

QSize TauSlider::sizeHint() const {
    return {160, qRound(2 * knobRadius()) + 12};
}

double TauSlider::pixelOf(double tau) const {
    const double inset = knobRadius() + 4;
    return inset + tau * (width() - 2 * inset);
}

void TauSlider::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = themeFor(palette());
    const double middle = height() / 2.0;
    const double radius = knobRadius();
    const QColor hue = theme.hue[threshold_.axis()];
    Scene scene{rect(), Qt::transparent};
    const auto addTrack = [&](double from, const QColor& color) {
        scene.box({QPointF(pixelOf(from), middle - radius / 4), QPointF(pixelOf(1), middle + radius / 4)}, color, {},
                  radius / 4);
    };
    if (const std::optional<double> tau = threshold_.value(); !tau) {
        scene.text({pixelOf(0), middle}, "Not used here", {1.0 * fontInfo().pixelSize(), theme.softInk});
    } else {
        addTrack(0, mixed(theme.panel, theme.edge, isEnabled() ? 0.45 : 0.2));
        addTrack(*tau, hue); // The values that reach the threshold.
        const Cells cells = threshold_.outcomes();
        for (int cell = 1; cell < cells.count() && cells.count() <= width() / 8; ++cell) { // More would be a blur.
            const double x = std::round(pixelOf(cells.low(cell))) + 0.5;
            scene.line({x, middle + 0.75 * radius}, {x, middle + 1.4 * radius}, {theme.edge});
        }
        const QPointF knob(pixelOf(*tau), middle);
        if (hasFocus())
            scene.disc(knob, radius + 3, {}, {theme.ink, 1.5});
        scene.disc(knob, radius - 0.5, theme.raised, {hue, 0.38 * radius});
    }
    QPainter painter(this);
    paintVector(painter, scene);
}

void TauSlider::mouseMoveEvent(QMouseEvent* event) {
    const double tau = (event->position().x() - pixelOf(0)) / (pixelOf(1) - pixelOf(0));
    if (event->buttons().testFlag(Qt::LeftButton))
        threshold_.set(std::clamp(std::round(100 * tau) / 100, 0.01, 0.99));
}

void TauSlider::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int direction = key == Qt::Key_Right || key == Qt::Key_Up    ? 1
                          : key == Qt::Key_Left || key == Qt::Key_Down ? -1
                                                                       : 0;
    if (direction == 0)
        event->ignore();
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        setValue(value() + direction);
    else
        threshold_.step(direction);
}

void TauSlider::wheelEvent(QWheelEvent* event) {
    // A touchpad sends many small steps, which add up to the notches of a wheel.
    wheelAngle_ += event->angleDelta().y();
    setValue(value() + wheelAngle_ / QWheelEvent::DefaultDeltasPerStep);
    wheelAngle_ %= QWheelEvent::DefaultDeltasPerStep;
}

} // namespace stablab

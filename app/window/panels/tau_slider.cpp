#include "app/window/panels/tau_slider.h"

#include "app/figures/scene/paint.h"
#include "app/window/controls/scene_view.h"

#include <QKeyEvent>
#include <QPainter>

#include <cmath>

namespace stablab {

TauSlider::TauSlider(Session& session, Axis axis) : QSlider(Qt::Horizontal), session_(session), axis_(axis) {
    setRange(1, 99); // For assistive software, which reads and sets the value in hundredths.
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QSlider::valueChanged, this,
            [this](int value) { session_.choose(withThreshold, axis_, value / 100.0); });
    connect(&session, &Session::answerChanged, this, [this] {
        const QSignalBlocker quiet(this);
        if (session_.rounding() != nullptr)
            setValue(qRound(100 * session_.rounding()->tau[axis_]));
        update();
    });
}

QSize TauSlider::sizeHint() const {
    return {160, qRound(2 * knobRadius()) + 10};
}

double TauSlider::pixelOf(double tau) const {
    const double inset = knobRadius() + 4;
    return inset + tau * (width() - 2 * inset);
}

void TauSlider::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = themeFor(palette());
    const QColor window = palette().color(QPalette::Window);
    const QColor faint = mixed(window, theme.softInk, 0.35);
    const double middle = height() / 2.0;
    const double radius = knobRadius();
    Scene scene{rect(), Qt::transparent};
    scene.line({pixelOf(0), middle}, {pixelOf(1), middle}, {faint, radius / 2});
    if (session_.rounding() != nullptr && isEnabled()) {
        const QPointF knob(pixelOf(session_.rounding()->tau[axis_]), middle);
        scene.line(knob, {pixelOf(1), middle}, {theme.hue[axis_], radius / 2}); // The values that reach it.
        const Cells cells = outcomesAlong(*session_.answer(), axis_).coarsened(width() / 4);
        for (int cell = 1; cell < cells.count(); ++cell) {
            const double x = std::round(pixelOf(cells.low(cell)));
            scene.line({x, middle - 0.8 * radius}, {x, middle + 0.8 * radius},
                       {theme.softInk, cells.count() > 24 ? 1.0 : 2.0});
        }
        if (hasFocus())
            scene.disc(knob, radius + 2.5, {}, {theme.ink, 1.5});
        scene.disc(knob, radius, theme.hue[axis_], {window, 2});
    }
    QPainter painter(this);
    paintVector(painter, scene);
}

void TauSlider::mouseMoveEvent(QMouseEvent* event) {
    const double tau = (event->position().x() - pixelOf(0)) / (pixelOf(1) - pixelOf(0));
    if (event->buttons().testFlag(Qt::LeftButton))
        session_.choose(withThreshold, axis_, std::clamp(std::round(100 * tau) / 100, 0.01, 0.99));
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
        session_.stepThreshold(axis_, direction);
}

void TauSlider::wheelEvent(QWheelEvent* event) {
    if (event->angleDelta().y() != 0)
        setValue(value() + (event->angleDelta().y() > 0 ? 1 : -1));
}

} // namespace stablab

#include "app/window/canvas/motion.h"

#include <QCoreApplication>
#include <QEvent>

namespace stablab {

Motion::Motion(SceneView& view) : view_(view) {
    clock_.setStartValue(0.0);
    clock_.setEndValue(1.0);
    clock_.setDuration(transitionMilliseconds);
    clock_.setEasingCurve(QEasingCurve::InOutSine);
    connect(&clock_, &QVariantAnimation::valueChanged, this, [this] { view_.update(); });
    connect(&clock_, &QVariantAnimation::finished, this, &Motion::finish);
}

void Motion::start() {
    startFrom(enabled_ && view_.isVisible() ? view_.scene() : Scene());
}

void Motion::startFrom(Scene from) {
    finish();
    if (!enabled_ || !view_.isVisible() || !canMove(from))
        return;
    from_ = std::move(from);
    QCoreApplication::instance()->installEventFilter(this);
    clock_.start();
}

void Motion::finish() {
    QCoreApplication::instance()->removeEventFilter(this);
    if (running() || transition_)
        view_.update();
    clock_.stop();
    transition_.reset();
}

Scene Motion::frame() {
    if (!transition_) {
        Scene to = view_.scene();
        if (!canMove(to) || to.frame != from_.frame) {
            finish();
            return to;
        }
        transition_.emplace(std::move(from_), std::move(to));
    }
    return transition_->at(clock_.currentValue().toDouble());
}

bool Motion::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    // Every key comes as ShortcutOverride first, and so before the step that it may start.
    if (type == QEvent::ShortcutOverride || type == QEvent::MouseButtonPress ||
        (type == QEvent::Resize && watched == &view_))
        finish();
    return false;
}

} // namespace stablab

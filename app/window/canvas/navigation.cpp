#include "app/window/canvas/navigation.h"

#include <QApplication>
#include <QGesture>
#include <QWheelEvent>
#include <QWidget>

#include <cmath>

namespace stablab {

bool comesFromFingers(const QWheelEvent& event, const QString& platform) {
    if (event.phase() != Qt::NoScrollPhase)
        return true;
    // Windows names no device and gives no phases, but a wheel turns in whole notches there.
    if (platform == "windows")
        return event.angleDelta().x() != 0 || event.angleDelta().y() % QWheelEvent::DefaultDeltasPerStep != 0;
    // Under Wayland Qt calls every pointer a touchpad (QTBUG-112432), but only fingers have phases.
    return !platform.startsWith("wayland") && event.deviceType() == QInputDevice::DeviceType::TouchPad;
}

Navigation::Navigation(QWidget& canvas, Camera& camera, bool usesSpace)
    : QObject(&canvas), canvas_(canvas), camera_(camera), usesSpace_(usesSpace) {
    canvas.installEventFilter(this);
    canvas.window()->installEventFilter(this);   // It hears of Space while another control has the focus.
    if (QApplication::platformName() != "cocoa") // There a pinch is a native gesture, which would count twice.
        canvas.grabGesture(Qt::PinchGesture);
}

bool Navigation::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride)
        return takeSpace(*static_cast<QKeyEvent*>(event));
    if (watched != &canvas_)
        return false;
    switch (event->type()) {
    case QEvent::KeyPress:
    case QEvent::KeyRelease: return takeSpace(*static_cast<QKeyEvent*>(event));
    case QEvent::FocusOut: spaceHeld_.invalidate(); return false;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseMove: return takeMouse(*static_cast<QMouseEvent*>(event));
    case QEvent::ContextMenu: // Some systems ask for the menu at the press, before a drag can be told from a click.
        return event->spontaneous() && static_cast<QContextMenuEvent*>(event)->reason() == QContextMenuEvent::Mouse;
    case QEvent::Wheel: scroll(*static_cast<QWheelEvent*>(event)); return true;
    case QEvent::Gesture:
    case QEvent::NativeGesture: return takeGesture(*event);
    default: return false;
    }
}

bool Navigation::takeSpace(QKeyEvent& event) {
    if (!usesSpace_ || event.key() != Qt::Key_Space)
        return false;
    if (event.type() == QEvent::ShortcutOverride) {
        const bool typing = QApplication::focusWidget() != nullptr &&
                            QApplication::focusWidget()->testAttribute(Qt::WA_InputMethodEnabled);
        if (!spaceHeld_.isValid() && (!canvas_.underMouse() || typing || event.modifiers() != Qt::NoModifier))
            return false;
        canvas_.setFocus();
        event.accept();
    } else if (event.type() == QEvent::KeyPress && !spaceHeld_.isValid()) {
        spaceHeld_.start();
        pannedWithSpace_ = event.isAutoRepeat();
        canvas_.setCursor(Qt::OpenHandCursor);
    } else if (event.type() == QEvent::KeyRelease && spaceHeld_.isValid() && !event.isAutoRepeat()) {
        const bool tapped = !pannedWithSpace_ && spaceHeld_.elapsed() < 400;
        spaceHeld_.invalidate();
        canvas_.unsetCursor();
        if (tapped)
            emit spaceTapped();
    }
    return true;
}

bool Navigation::takeMouse(const QMouseEvent& event) {
    const Qt::MouseButton button = event.button();
    if (event.type() == QEvent::MouseMove) {
        if (grip_ && !event.buttons().testFlag(grip_->button)) // The release went elsewhere.
            grip_.reset();
        if (!grip_)
            return spaceHeld_.isValid() && event.buttons() == Qt::NoButton;
        if (grip_->moved || (event.position() - grip_->at).manhattanLength() >= QApplication::startDragDistance()) {
            camera_.pan(event.position() - grip_->at);
            grip_ = {grip_->button, event.position(), true};
            canvas_.setCursor(Qt::ClosedHandCursor);
        }
        return true;
    }
    if (event.type() != QEvent::MouseButtonRelease) {
        if (button != Qt::MiddleButton && button != Qt::RightButton && !spaceHeld_.isValid())
            return false;
        grip_ = {button, event.position()};
        pannedWithSpace_ = true;
        return true;
    }
    if (!grip_ || grip_->button != button)
        return false;
    const bool clicked = !std::exchange(grip_, std::nullopt)->moved;
    canvas_.setCursor(spaceHeld_.isValid() ? Qt::OpenHandCursor : Qt::ArrowCursor);
    if (clicked && button == Qt::RightButton) {
        QContextMenuEvent menu(QContextMenuEvent::Mouse, event.position().toPoint(), event.globalPosition().toPoint());
        QApplication::sendEvent(&canvas_, &menu);
    }
    return true;
}

bool Navigation::takeGesture(QEvent& event) {
    if (event.type() == QEvent::NativeGesture) {
        const auto& gesture = static_cast<QNativeGestureEvent&>(event);
        if (gesture.gestureType() == Qt::ZoomNativeGesture)
            camera_.zoom(std::max(0.1, 1 + gesture.value()), gesture.position());
        else if (gesture.gestureType() == Qt::PanNativeGesture)
            camera_.pan(gesture.delta());
        return true;
    }
    const auto* pinch = qobject_cast<QPinchGesture*>(static_cast<QGestureEvent&>(event).gesture(Qt::PinchGesture));
    if (pinch == nullptr)
        return false;
    if (pinch->state() == Qt::GestureStarted) {
        emit pinchBegan();
    } else if (pinch->state() == Qt::GestureUpdated) {
        camera_.pan(pinch->centerPoint() - pinch->lastCenterPoint());
        camera_.zoom(pinch->scaleFactor(), canvas_.mapFromGlobal(pinch->centerPoint()));
    }
    return true;
}

void Navigation::scroll(const QWheelEvent& event) {
    // On Windows, one event of a swipe can look like a notch of a wheel.
    const bool swiping =
        sinceFingers_.isValid() && sinceFingers_.elapsed() < 150 && QApplication::platformName() == "windows";
    const bool fingers = swiping || comesFromFingers(event, QApplication::platformName());
    if (fingers)
        sinceFingers_.start();
    if ((fingers || event.angleDelta().y() == 0) && !event.modifiers().testFlag(Qt::ControlModifier))
        camera_.pan(event.pixelDelta().isNull() ? QPointF(event.angleDelta()) / 3 : QPointF(event.pixelDelta()));
    else
        camera_.zoom(std::pow(1.2, event.angleDelta().y() / 120.0), event.position());
}

} // namespace stablab

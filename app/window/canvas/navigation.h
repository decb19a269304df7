#pragma once

#include "app/window/canvas/camera.h"

#include <QElapsedTimer>

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace stablab {

/// Whether a scroll event comes from two fingers on a touchpad, and not from a wheel. `platform` is Qt's name for it.
bool comesFromFingers(const QWheelEvent& event, const QString& platform);

/// Turns a canvas's input into moves of its camera. The wheel and a pinch zoom. Two fingers pan, and so does a drag
/// with the middle button, with the right button or with Space held.
class Navigation : public QObject {
    Q_OBJECT
public:
    /// It belongs to the canvas. Without `usesSpace` it leaves that key alone.
    Navigation(QWidget& canvas, Camera& camera, bool usesSpace);

signals:
    /// Space was pressed and released over the canvas with no drag, so its own command is meant.
    void spaceTapped();
    /// A second finger has come down, so what the first one began is to be called off.
    void pinchBegan();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    // Each returns whether it has used the event.
    bool takeSpace(QKeyEvent& event);
    bool takeMouse(const QMouseEvent& event);
    bool takeGesture(QEvent& event);
    void scroll(const QWheelEvent& event);

    QWidget& canvas_;
    Camera& camera_;
    bool usesSpace_;
    struct Grip {
        Qt::MouseButton button;
        QPointF at;
        bool moved = false;
    };
    std::optional<Grip> grip_;
    /// It is valid while Space is held.
    QElapsedTimer spaceHeld_;
    bool pannedWithSpace_ = false;
    QElapsedTimer sinceFingers_;
};

} // namespace stablab

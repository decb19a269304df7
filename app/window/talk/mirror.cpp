#include "app/window/talk/mirror.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace stablab {

Mirror::Mirror(QWidget& source) : source_(source) {
    setObjectName("Mirror");
    setAccessibleName("The projector's picture");
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    captureDelay_.setSingleShot(true);
    captureDelay_.setInterval(15); // Let the projector's window repaint first.
    connect(&captureDelay_, &QTimer::timeout, this, &Mirror::capture);
    source.installEventFilter(this);
}

double Mirror::scale() const {
    return std::min(1.0 * width() / source_.width(), 1.0 * height() / source_.height());
}

QPointF Mirror::fromSource(QPointF point) const {
    return point * scale();
}

void Mirror::capture() {
    const double ratio = devicePixelRatioF();
    image_ = source_.grab().toImage().scaled((QSizeF(source_.size()) * scale() * ratio).toSize(), Qt::IgnoreAspectRatio,
                                             Qt::SmoothTransformation);
    image_.setDevicePixelRatio(ratio);
    update();
}

void Mirror::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawImage(QPointF(), image_);
    painter.setPen(palette().placeholderText().color());
    painter.drawRect(QRectF({}, image_.deviceIndependentSize()).adjusted(0, 0, -1, -1));
}

bool Mirror::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() == QEvent::UpdateRequest || event->type() == QEvent::Resize) && !captureDelay_.isActive())
        captureDelay_.start();
    return false;
}

bool Mirror::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseMove: pass(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::Wheel: pass(*static_cast<QWheelEvent*>(event)); return true;
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress:
        if (QWidget* focus = source_.focusWidget())
            QApplication::sendEvent(focus, event);
        return true;
    case QEvent::Leave: aimAt(nullptr); break;
    case QEvent::Resize: captureDelay_.start(); break;
    default: break;
    }
    return QWidget::event(event);
}

void Mirror::aimAt(QWidget* widget) {
    if (QWidget* left = std::exchange(target_, widget).data(); left != nullptr && left != widget) {
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(left, &leave);
    }
}

void Mirror::pass(const QMouseEvent& event) {
    const QPointF point = event.position() / scale();
    const bool held = event.type() == QEvent::MouseButtonRelease || event.buttons() != event.button();
    if (!held)
        aimAt(source_.childAt(point.toPoint()));
    if (!target_)
        return;
    QMouseEvent passed(event.type(), target_->mapFrom(&source_, point), point, source_.mapToGlobal(point),
                       event.button(), event.buttons(), event.modifiers());
    QApplication::sendEvent(target_, &passed);
    if (target_)
        setCursor(target_->cursor().shape() == Qt::BlankCursor ? QCursor() : target_->cursor());
}

void Mirror::pass(const QWheelEvent& event) {
    const QPointF point = event.position() / scale();
    if (QWidget* target = source_.childAt(point.toPoint())) {
        QWheelEvent passed(target->mapFrom(&source_, point), source_.mapToGlobal(point), event.pixelDelta(),
                           event.angleDelta(), event.buttons(), event.modifiers(), event.phase(), event.inverted());
        QApplication::sendEvent(target, &passed);
    }
}

} // namespace stablab

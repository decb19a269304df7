#include "app/window/held_keys.h"

#include <QApplication>
#include <QKeyEvent>

namespace stablab {
namespace {

class HeldKeys : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        const QEvent::Type type = event->type();
        if ((type != QEvent::KeyRelease && type != QEvent::KeyPress && type != QEvent::ShortcutOverride) ||
            !watched->isWidgetType())
            return false;
        const auto& key = *static_cast<QKeyEvent*>(event);
        const std::pair stroke(key.key(), key.timestamp());
        if (type == QEvent::KeyRelease)
            released_ = stroke;
        if (type == QEvent::KeyRelease || key.isAutoRepeat() || key.timestamp() == 0 || stroke != released_)
            return false;
        event->accept(); // So that no shortcut takes it before it comes as a press.
        if (type == QEvent::KeyPress) {
            QKeyEvent repeat(type, key.key(), key.modifiers(), key.nativeScanCode(), key.nativeVirtualKey(),
                             key.nativeModifiers(), key.text(), true);
            QApplication::sendEvent(watched, &repeat);
        }
        return true;
    }

private:
    std::pair<int, quint64> released_;
};

} // namespace

void markHeldKeys(QObject& application) {
    application.installEventFilter(new HeldKeys(&application));
}

} // namespace stablab

#include "app/window/lost_focus.h"

#include <QApplication>
#include <QWidget>

namespace stablab {
namespace {

class LostFocus : public QObject {
public:
    using QObject::QObject;

    /// Qt offers each key to the widget as a ShortcutOverride, before it looks for a shortcut of the active window.
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && watched->isWidgetType() &&
            QApplication::activeWindow() == nullptr && QApplication::activePopupWidget() == nullptr) {
            // QWidget::activateWindow would ask the system, which sees nothing to change.
            QT_WARNING_PUSH
            QT_WARNING_DISABLE_DEPRECATED
            QApplication::setActiveWindow(static_cast<QWidget*>(watched)->window());
            QT_WARNING_POP
        }
        return false;
    }
};

} // namespace

void recoverLostFocus(QObject& application) {
    application.installEventFilter(new LostFocus(&application));
}

} // namespace stablab

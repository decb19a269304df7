#include "app/window/talk/screens.h"

#include <QGuiApplication>
#include <QScreen>
#include <QWidget>
#include <QWindow>

namespace stablab {

QScreen* screenBeside(const QScreen& screen) {
    for (QScreen* other : QGuiApplication::screens())
        if (!other->geometry().intersects(screen.geometry()))
            return other;
    return nullptr;
}

void fillScreen(QWidget& window, QScreen& screen) {
    if (window.isVisible() && window.isFullScreen() && window.screen() == &screen)
        return;
    // Wayland lets no window move itself, but it does let a new one choose the screen that it fills.
    window.hide();
    if (window.windowHandle() != nullptr)
        window.windowHandle()->destroy();
    window.setWindowState(Qt::WindowNoState);
    window.setScreen(&screen);
    window.setGeometry(screen.geometry());
    window.showFullScreen();
}

} // namespace stablab

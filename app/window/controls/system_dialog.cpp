#include "app/window/controls/system_dialog.h"

#ifdef Q_OS_WIN

#include <QGuiApplication>

#include <windows.h>

namespace stablab {

namespace {

HWND handleOf(const QWidget* window) {
    return window != nullptr ? reinterpret_cast<HWND>(window->internalWinId()) : nullptr;
}

} // namespace

SystemDialogScope::SystemDialogScope(QWidget* owner) : window_(owner != nullptr ? owner->window() : nullptr) {
    if (!window_ || QGuiApplication::platformName() != "windows")
        return;
    window_->installEventFilter(this);
    QCoreApplication::instance()->installNativeEventFilter(this);
}

SystemDialogScope::~SystemDialogScope() {
    QCoreApplication::instance()->removeNativeEventFilter(this);
    if (window_ && GetFocus() == handleOf(window_))
        SendMessageW(handleOf(window_), WM_SETFOCUS, 0, 0);
}

bool SystemDialogScope::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::WindowBlocked)
        EnableWindow(handleOf(window_), TRUE);
    return false;
}

bool SystemDialogScope::nativeEventFilter(const QByteArray& /*type*/, void* message, qintptr* /*result*/) {
    const auto* sent = static_cast<const MSG*>(message);
    return sent->message == WM_SETFOCUS && sent->hwnd == handleOf(window_);
}

} // namespace stablab

#endif

#include "app/window/talk/wakefulness.h"

#include <QGuiApplication>
#include <QLibrary>

#if defined(Q_OS_MACOS)
#include <QProcess>
#elif defined(Q_OS_WIN)
#include <windows.h>
#else
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusPendingCall>
#endif

namespace stablab {

#if defined(Q_OS_WIN)

Wakefulness::Wakefulness() {
    SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED | ES_DISPLAY_REQUIRED);
}

Wakefulness::~Wakefulness() {
    SetThreadExecutionState(ES_CONTINUOUS);
}

#elif defined(Q_OS_MACOS)

Wakefulness::Wakefulness() {
    (new QProcess(&ticker_))
        ->start("/usr/bin/caffeinate", {"-d", "-w", QString::number(QCoreApplication::applicationPid())});
}

Wakefulness::~Wakefulness() = default;

#else

namespace {

QString busNameFor(const Wakefulness* owner) {
    return QString("wakefulness-%1").arg(reinterpret_cast<quintptr>(owner));
}

} // namespace

Wakefulness::Wakefulness() {
    // A desktop honours the request until the D-Bus connection closes, so the request gets its own connection.
    QDBusMessage request = QDBusMessage::createMethodCall("org.freedesktop.ScreenSaver", "/org/freedesktop/ScreenSaver",
                                                          "org.freedesktop.ScreenSaver", "Inhibit");
    request << "stablab"
            << "A talk is being given";
    QDBusConnection::connectToBus(QDBusConnection::SessionBus, busNameFor(this)).asyncCall(request);

    // With no desktop, the X server blanks the screen itself. Qt has already loaded libxcb if it is in use.
    using ForceScreenSaver = unsigned (*)(xcb_connection_t*, std::uint8_t mode);
    const auto* x11 = qGuiApp->nativeInterface<QNativeInterface::QX11Application>();
    const QFunctionPointer force = x11 != nullptr && x11->connection() != nullptr
                                       ? QLibrary::resolve("xcb", 1, "xcb_force_screen_saver")
                                       : nullptr;
    const QFunctionPointer flush = force != nullptr ? QLibrary::resolve("xcb", 1, "xcb_flush") : nullptr;
    if (flush == nullptr)
        return;
    QObject::connect(&ticker_, &QTimer::timeout, [x11, force, flush] {
        constexpr std::uint8_t reset = 0;
        reinterpret_cast<ForceScreenSaver>(force)(x11->connection(), reset);
        reinterpret_cast<int (*)(xcb_connection_t*)>(flush)(x11->connection());
    });
    ticker_.start(1000);
}

Wakefulness::~Wakefulness() {
    QDBusConnection::disconnectFromBus(busNameFor(this));
}

#endif

} // namespace stablab

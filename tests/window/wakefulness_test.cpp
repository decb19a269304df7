#include "tests/window/driver.h"

#include <QDBusConnectionInterface>
#include <QDBusContext>
#include <QProcess>
#include <QScopeGuard>

namespace stablab {

/// Stands in for a desktop, on a bus of the test's own.
class FakeScreenSaver : public QObject, protected QDBusContext {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.ScreenSaver")
public:
    QString caller;

public slots:
    uint Inhibit(const QString& /*program*/, const QString& /*reason*/) { // NOLINT(readability-identifier-naming)
        caller = message().service();
        return 1;
    }
};

class WakefulnessTest : public QObject {
    Q_OBJECT
private slots:
    void theScreenSaverIsHeldOffForJustAsLongAsTheTalk() {
        QProcess daemon;
        daemon.start("dbus-daemon", {"--session", "--nofork", "--print-address", "--address",
                                     qEnvironmentVariable("DBUS_SESSION_BUS_ADDRESS")});
        const auto stop = qScopeGuard([&] {
            daemon.terminate();
            daemon.waitForFinished();
        });
        QVERIFY(daemon.waitForReadyRead());
        QDBusConnection bus = QDBusConnection::connectToBus(QDBusConnection::SessionBus, "desktop");
        FakeScreenSaver saver;
        QVERIFY(bus.registerObject("/org/freedesktop/ScreenSaver", &saver, QDBusConnection::ExportAllSlots));
        QVERIFY(bus.registerService("org.freedesktop.ScreenSaver"));
        Driver d("thirds");
        d.keys("F5");
        QTRY_VERIFY(!saver.caller.isEmpty());
        QVERIFY(bus.interface()->isServiceRegistered(saver.caller).value());
        d.keys("Esc");
        QTRY_VERIFY(!bus.interface()->isServiceRegistered(saver.caller).value());
    }
};

STABLAB_TEST(WakefulnessTest);

} // namespace stablab

#include "wakefulness_test.moc"

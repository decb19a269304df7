#include "tests/window/driver.h"

#include <QApplication>
#include <QScreen>

namespace stablab {

/// It runs with the screens of two_screens.json.
class ScreensTest : public QObject {
    Q_OBJECT
private slots:
    void swappingLeavesBothScreensFilled() {
        const auto screenFilledBy = [](const QString& name) {
            for (const QWidget* window : QApplication::topLevelWidgets())
                if (window->objectName() == name && window->isVisible() && window->isFullScreen())
                    return window->screen()->name();
            return QString();
        };
        Driver d("teaching-segments");
        d.keys("F5");
        for (const bool swapped : {false, true, false}) {
            QTRY_COMPARE(screenFilledBy("Talk"), swapped ? "laptop" : "projector");
            QTRY_COMPARE(screenFilledBy("Console"), swapped ? "projector" : "laptop");
            QApplication::processEvents();
            d.keys("PgDown Shift+S");
        }
        QCOMPARE(d.front().session.stepIndex(), 3);
    }
};

STABLAB_TEST(ScreensTest);

} // namespace stablab

#include "screens_test.moc"

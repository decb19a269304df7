#include "app/window/talk/mirror.h"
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
        QCOMPARE(d.front().session.step().place.phase, Phase::Tau);
    }

    void slidersDragsThePenAndQuestionsWorkOnTheLaptop() {
        Driver d("teaching-segments");
        d.keys("F5 End");
        Workspace& talk = d.window.talk()->workspace();
        QTRY_VERIFY(!talk.session.stale());
        Mirror* mirror = nullptr;
        for (QWidget* widget : QApplication::allWidgets())
            mirror = widget->objectName() == "Mirror" ? static_cast<Mirror*>(widget) : mirror;
        QVERIFY(QTest::qWaitForWindowExposed(mirror->window()));
        const auto drag = [&](const QWidget& seen, QPoint from, QPoint to) {
            const auto inConsole = [&](QPoint point) {
                return mirror->mapTo(mirror->window(), mirror->fromSource(seen.mapTo(&talk.window, point))).toPoint();
            };
            QWindow* console = mirror->window()->windowHandle();
            QTest::mousePress(console, Qt::LeftButton, {}, inConsole(from));
            QTest::mouseMove(console, inConsole((from + to) / 2));
            QTest::mouseMove(console, inConsole(to));
            QTest::mouseRelease(console, Qt::LeftButton, {}, inConsole(to));
        };

        const QImage before = mirror->grab().toImage();
        const QWidget& slider = *d.find("Threshold x");
        drag(slider, slider.rect().center(), {2, slider.height() / 2});
        QVERIFY(talk.session.rounding()->tau.x < 0.1);
        QTRY_VERIFY(mirror->grab().toImage() != before);

        drag(talk.canvas, d.pixelOf({6.5, 3}), d.pixelOf({6.5, 6}));
        QVERIFY(talk.document.drawing() != d.drawing());
        d.keys("Ctrl+Z E");
        drag(talk.canvas, {100, 100}, {300, 200});
        QCOMPARE(static_cast<Ink*>(d.find("Ink"))->strokeCount(), 1U);

        d.keys("E Shift+B Q");
        QTRY_VERIFY(!talk.session.stale());
        talk.session.goToStep(talk.session.lesson().indexOf({Phase::Take}) - 1);
        d.keys("PgDown");
        QVERIFY(talk.session.question() != nullptr);
        QApplication::processEvents();
        const QWidget& skip = *d.find("Skip");
        drag(skip, skip.rect().center(), skip.rect().center());
        QVERIFY(talk.session.question() == nullptr);
    }
};

STABLAB_TEST(ScreensTest);

} // namespace stablab

#include "screens_test.moc"

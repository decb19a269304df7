#include "app/model/editing/arranging.h"
#include "app/window/canvas/navigation.h"
#include "tests/window/driver.h"

#include <QApplication>
#include <QLineEdit>
#include <QSlider>

namespace stablab {

/// Building exact arrangements, and moving about in them.
class ArrangingTest : public QObject {
    Q_OBJECT

    static void showShapes(Driver& d, const PerShape<Shape>& shapes) {
        d.show(Drawing::of({shapes}));
        d.settle();
        d.canvas.camera().show({-1, -1, 9, 8});
    }

    static void dragPixels(Driver& d, Qt::MouseButton button) {
        QTest::mousePress(&d.canvas, button, {}, {400, 200});
        QMouseEvent move(QEvent::MouseMove, QPointF(460, 200), QPointF(460, 200), Qt::NoButton, button, {});
        QApplication::sendEvent(&d.canvas, &move);
        QTest::mouseRelease(&d.canvas, button, {}, {460, 200});
    }

private slots:
    void duplicateRepeatsTheLastMoveAndSoMakesAStaggeredGrid() {
        Driver d;
        showShapes(d, {});
        d.keys("U");
        d.click({0.5, 0.5});
        d.keys("Ctrl+D");
        d.drag({0.75, 0.25}, {2, 0.75});
        d.keys("Ctrl+D Ctrl+D Ctrl+A Ctrl+D");
        d.drag({1.2, -0.2}, {1.2, 1.55});
        d.keys("Ctrl+D Ctrl+D");
        QCOMPARE(d.drawing().shapes.count(), 16);
        for (int index = 0; index < 16; ++index) {
            const Rational column = index % 4;
            const Rational row = index / 4;
            QVERIFY(d.shape(index) ==
                    unitSquareAt(column * Rational(3, 2) + row / 4, column / 4 + row * Rational(3, 2)));
        }
    }

    void splitRowsAreTheHarmonicRows() {
        Drawing drawing;
        for (int row = 1; row <= 6; ++row) {
            drawing.shapes.push_back({boxOf(0, row, 6, row)});
            if (row > 1)
                drawing = splitUp(drawing, {{ShapeId(drawing.shapes.count() - 1)}, {}}, row).drawing;
        }
        QCOMPARE(drawing.shapes.count(), 21);
        QVERIFY(drawing.shapes[ShapeId(3)].box.x.low == 0 && drawing.shapes[ShapeId(5)].box.x.high == 6);
        QVERIFY(drawing.shapes[ShapeId(3)].box.x.length() == drawing.shapes[ShapeId(5)].box.x.length());
        QVERIFY(drawing.shapes[ShapeId(3)].box.x.high < drawing.shapes[ShapeId(4)].box.x.low);
        CHECK_NEAR(solveInstance(drawing.instance()).lp.value(), solvedCase("harmonic-rows-6").lp.value(), 1e-9);
    }

    void splitTakesTheNewestSegmentAndSuggestsOnePartMoreInOneDrawing() {
        Driver d;
        const auto drawAndSplit = [&](double row) {
            d.keys("S");
            d.drag({1, row}, {5, row});
            d.onDialog([](QDialog& dialog) { dialog.accept(); });
            d.keys("Shift+S");
        };
        drawAndSplit(1);
        drawAndSplit(2);
        QCOMPARE(d.drawing().shapes.count(), 2 + 3);
        d.show({});
        drawAndSplit(1);
        QCOMPARE(d.drawing().shapes.count(), 2);
    }

    void aligningAndDistributingAreExact() {
        const Drawing drawing =
            Drawing::of({{boxOf(0, 0, 1, 0), boxOf(4, 1, 4, 3), boxOf(1, 5, 3, 6), unitSquareAt(1, 1)}});
        const Selection all = Selection::all(drawing);
        QVERIFY(aligned(drawing, all, Axis::X, Anchor::High).drawing.shapes.front().box == boxOf(3, 0, 4, 0));
        QVERIFY(aligned(drawing, all, Axis::Y, Anchor::Middle).drawing.shapes[ShapeId(1)].box == boxOf(4, 2, 4, 4));
        QVERIFY(distributed(drawing, all, Axis::X).drawing.shapes.back().box == unitSquareAt({7, 6}, 1));
    }

    void theSelectionsPlaceAndSizeCanBeTyped() {
        Driver d;
        showShapes(d, {boxOf(0, 0, 2, 0)});
        QVERIFY(!d.find("Selection")->isVisible());
        d.click({1, 0});
        for (const auto& [name, text] : {std::pair("Left", "1/3"), {"Width", "0,5"}, {"Height", "-1"}}) {
            d.find(name)->setFocus();
            d.find<QLineEdit>(name)->selectAll();
            d.type(text);
        }
        QVERIFY(d.shape(0) == boxOf({1, 3}, 0, {5, 6}, 0));
        CHECK_CONTAINS(d.canvasText(), "cannot be negative");
    }

    void pasteLandsAtThePointer() {
        Driver d;
        showShapes(d, {unitSquareAt(0, 0)});
        d.keys("Ctrl+A Ctrl+C");
        d.moveTo({4.5, 2.5});
        d.keys("Ctrl+V");
        QVERIFY(d.shape(1) == unitSquareAt(4, 2));
    }

    void shiftMakesTheRectangleASquare() {
        Driver d;
        showShapes(d, {});
        d.keys("R");
        d.drag({1, 3}, {3.5, 2}, Qt::ShiftModifier);
        QVERIFY(d.shape(0) == boxOf(1, {1, 2}, {7, 2}, 3));
    }

    void aDoubleClickOnACandidateAsksForItsWeight() {
        Driver d;
        showShapes(d, {boxOf(0, 0, 2, 0)});
        QTest::mouseDClick(&d.canvas, Qt::LeftButton, {}, d.pixelOf({1, 2}));
        d.type("3");
        QVERIFY(d.drawing().info.discrete);
        QVERIFY((d.drawing().lines.front() == DrawnLine{Axis::X, 1, 3}));
    }

    void theDarkerGridLinesAreAtWholeNumbers() {
        Driver d;
        showShapes(d, {});
        for (const Rational& step : {Rational(1, 3), Rational(1, 10), Rational(3, 10)}) {
            d.canvas.setSnapSettings({step});
            const auto isDark = [&](double at) {
                return std::ranges::count(d.pensAt(Axis::X, at), d.canvas.theme().grid.rgb(),
                                          [](const Pen& pen) { return pen.color.rgb(); }) > 0;
            };
            QVERIFY(isDark(1) && isDark(2) && !isDark(4 * step.toDouble()));
        }
    }

    void theToolComesBackAfterAChart() {
        Driver d("teaching-segments");
        d.keys("S PgDown PgDown");
        QVERIFY(d.canvas.tool().picks());
        d.keys("End");
        QCOMPARE(d.canvas.tool().info().id, ActionId::Segment);
    }

    void theRightButtonPansOnADragAndOpensTheMenuOnAClick() {
        Driver d("teaching-segments");
        const QRectF before = d.canvas.camera().region();
        dragPixels(d, Qt::RightButton);
        QVERIFY(d.canvas.camera().region().center().x() < before.center().x());
        QVERIFY(QApplication::activePopupWidget() == nullptr);
        QTest::mouseClick(&d.canvas, Qt::RightButton, {}, {400, 200});
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QApplication::activePopupWidget()->close();
    }

    void spacePansOnADragAndPlaysOnATap() {
        Driver d("teaching-segments");
        const Drawing before = d.drawing();
        d.canvas.setAttribute(Qt::WA_UnderMouse);
        QTest::keyPress(&d.canvas, Qt::Key_Space);
        dragPixels(d, Qt::LeftButton);
        QTest::keyRelease(&d.canvas, Qt::Key_Space);
        QVERIFY(!d.canvas.camera().fitted() && d.drawing() == before && !d.front().player.playing());
        d.keys("Space");
        QVERIFY(d.front().player.playing());
    }

    void aPinchZooms() {
        Driver d("teaching-segments");
        const Drawing before = d.drawing();
        const double scale = d.canvas.viewport().scale(Axis::X);
        const std::unique_ptr<QPointingDevice> screen(QTest::createTouchDevice());
        QTest::touchEvent(&d.canvas, screen.get()).press(0, {450, 200}).press(1, {550, 200});
        for (int reach = 60; reach <= 100; reach += 10)
            QTest::touchEvent(&d.canvas, screen.get()).move(0, {500 - reach, 200}).move(1, {500 + reach, 200});
        QTest::touchEvent(&d.canvas, screen.get()).release(0, {400, 200}).release(1, {600, 200});
        QVERIFY(d.canvas.viewport().scale(Axis::X) > 1.3 * scale);
        QVERIFY(d.drawing() == before);
    }

    void aWheelIsToldFromFingersOnEachPlatform() {
        const QPointingDevice pad("pad", 9, QInputDevice::DeviceType::TouchPad, QPointingDevice::PointerType::Finger,
                                  QInputDevice::Capability::Scroll, 2, 2);
        const auto fingers = [&](const char* platform, int angle, Qt::ScrollPhase phase) {
            return comesFromFingers({{}, {}, {}, {0, angle}, {}, {}, phase, false, Qt::MouseEventNotSynthesized, &pad},
                                    platform);
        };
        QVERIFY(!fingers("wayland", 120, Qt::NoScrollPhase) && fingers("wayland", 12, Qt::ScrollUpdate));
        QVERIFY(!fingers("windows", -240, Qt::NoScrollPhase) && fingers("windows", 17, Qt::NoScrollPhase));
        QVERIFY(fingers("xcb", 120, Qt::NoScrollPhase));
    }

    void aSliderAddsUpSmallWheelSteps() {
        Driver d("teaching-segments");
        d.session.choose(withThresholds, Thresholds{0.5, 0.5});
        auto* slider = d.window.findChild<QSlider*>();
        for (int step = 0; step < 25; ++step) {
            QWheelEvent event({}, {}, {}, {0, 10}, {}, {}, Qt::ScrollUpdate, false);
            QApplication::sendEvent(slider, &event);
        }
        QCOMPARE(slider->value(), 52);
    }

    void aShapeCanBeDrawnAndDeletedInATalk() {
        Driver d;
        showShapes(d, {boxOf(0, 0, 2, 0)});
        d.keys("Shift+F5");
        const Workspace& talk = d.front();
        QVERIFY(!d.find("Talk toolbar")->isVisible());
        d.moveTo({1, 1});
        d.moveTo({1, 2});
        QVERIFY(d.find("Talk toolbar")->isVisible());
        d.run(ActionId::Segment);
        d.drag({3, 2}, {5, 2});
        QVERIFY(talk.document.drawing().shapes.back().box == boxOf(3, 2, 5, 2));
        QTRY_VERIFY(talk.canvas.tool().picks());
        for (const QPointF place : {QPointF(1, 0), QPointF(4, 2)}) { // Only the new shape can be deleted.
            d.moveTo(place);
            d.keys("Del");
        }
        QVERIFY(talk.document.drawing() == d.drawing());
        d.keys("F1");
        for (const QAction* action : talk.window.actions())
            if (!action->text().isEmpty())
                CHECK_CONTAINS(d.find("Keys")->accessibleDescription(),
                               action->shortcut().toString(QKeySequence::NativeText));
    }
};

STABLAB_TEST(ArrangingTest);

} // namespace stablab

#include "arranging_test.moc"

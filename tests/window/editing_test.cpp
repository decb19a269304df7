#include "tests/window/driver.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTableView>
#include <QWindow>

namespace stablab {

class EditingTest : public QObject {
    Q_OBJECT

    static void start(Driver& d, const PerShape<Shape>& shapes) {
        d.show(Drawing::of({shapes}));
        d.canvas.camera().fit({}); // With room around them.
        d.settle();
    }

private slots:
    void theToolsDrawOnTheGridAndStayActive() {
        Driver d;
        CHECK_CONTAINS(d.canvasText(), "Draw shapes");
        d.keys("U");
        d.click({1.52, 1.48});
        d.click({3.27, 1.5});
        d.keys("S");
        d.drag({1.02, 4}, {3.48, 4.6});
        d.drag({6, 5}, {6.4, 2});
        d.click({8, 5});
        CHECK_CONTAINS(d.canvasText(), "drag to draw a segment");
        d.keys("R");
        d.drag({9, 3}, {7.5, 0.5});
        QVERIFY((d.drawing().instance().shapes == PerShape<Shape>{unitSquareAt(1, 1), unitSquareAt({11, 4}, 1),
                                                                  boxOf(1, 4, {7, 2}, 4), boxOf(6, 2, 6, 5),
                                                                  boxOf({15, 2}, {1, 2}, 9, 3)}));
        QCOMPARE(d.deck.history().count(), 5);
        d.settle();
        QCOMPARE(d.rounding().cost, 2.0);
    }

    void aDragIsSolvedLiveAndIsOneUndoStep() {
        Driver d;
        start(d, {unitSquareAt(0, 0), unitSquareAt(3, 3)});
        d.press({3.5, 3.5});
        d.moveTo({3.5, 2});
        d.moveTo({3.5, 1});
        d.settle();
        QCOMPARE(d.rounding().cost, 1.0);
        QCOMPARE(d.deck.history().count(), 0);
        d.release({3.5, 1});
        QVERIFY(d.shape(1) == unitSquareAt(3, {1, 2}));
        QVERIFY(d.deck.history().count() == 1);
        d.keys("Ctrl+Z");
        QVERIFY(d.shape(1) == unitSquareAt(3, 3));
        QVERIFY(!d.keeper.modified());
        d.keys("Ctrl+Shift+Z");
        QVERIFY(d.shape(1) == unitSquareAt(3, {1, 2}));
    }

    void aKeyInTheMiddleOfADragCallsItOff_data() {
        QTest::addColumn<QString>("tool");
        QTest::addColumn<QString>("key");
        for (const char* tool : {"V", "S", "U"})
            for (const char* key : {"Ctrl+Z", "Esc", "Del", "R"})
                QTest::addRow("%s, %s", tool, key) << tool << key;
    }
    void aKeyInTheMiddleOfADragCallsItOff() {
        QFETCH(QString, tool);
        QFETCH(QString, key);
        Driver d;
        d.keys("U");
        d.click({1.5, 1.5});
        const Drawing before = d.drawing();
        d.keys(tool);
        d.press({1.5, 1.5});
        d.moveTo({4, 1.5});
        d.keys(key);
        d.moveTo({5, 2});
        d.release({5, 2});
        QVERIFY(*d.document.shown() == (tool == "V" && key == "Del" ? Drawing() : before));
        QVERIFY(d.document.shown() == d.document.snapshot());
    }

    void selectionReachesEveryShape() {
        Driver d;
        start(d, {unitSquareAt(0, 0), unitSquareAt(0, 0), unitSquareAt(3, 3), boxOf(6, 1, 8, 1)});
        const auto selected = [&](const std::vector<int>& indices) {
            return d.document.selection().shapes == std::vector<ShapeId>(indices.begin(), indices.end());
        };
        d.click({0.5, 0.5});
        QVERIFY(selected({1}));
        d.click({0.5, 0.5});
        QVERIFY(selected({0}));
        d.click({7, 1.05}, Qt::ShiftModifier);
        QVERIFY(selected({0, 3}));
        d.click({7, 1}, Qt::ShiftModifier);
        QVERIFY(selected({0}));
        d.drag({2, 5}, {6.5, 0.5});
        QVERIFY(selected({2, 3}));
        d.keys("Ctrl+A");
        QVERIFY(selected({0, 1, 2, 3}));
        d.keys("Esc N N");
        QVERIFY(selected({1}));

        QContextMenuEvent request(QContextMenuEvent::Mouse, d.pixelOf({0.5, 0.5}), {});
        QApplication::sendEvent(&d.canvas, &request);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        menu->actions()[1]->trigger();
        menu->close();
        QVERIFY(selected({0}));
    }

    void handlesResizeButNeverHideAShapeOrSpoilAUnitSquare() {
        Driver d;
        start(d, {boxOf(1, 1, 4, 3), unitSquareAt(6, 1), boxOf(8, 5, {801, 100}, {501, 100})});
        const double outside = 10 / d.canvas.viewport().scale(Axis::X);
        d.click({2, 2});
        d.drag({4 + outside, 3 + outside}, {5 + outside, 3.5 + outside});
        QVERIFY(d.shape(0) == boxOf(1, 1, 5, {7, 2}));
        d.click({6.5, 1.5});
        d.drag({7 + outside / 2, 1.5}, {7 + outside / 2, 2.5});
        QVERIFY(d.shape(1) == unitSquareAt(6, 2));
        d.click({8, 5});
        for (const SceneItem& item : d.canvas.scene().items)
            if (const auto* box = std::get_if<Box>(&item); box != nullptr && box->rect.size() == QSizeF(8, 8))
                QVERIFY(!box->rect.adjusted(-4, -4, 4, 4).contains(d.pixelOf({8, 5})));
        d.drag({8, 5}, {9, 5});
        QVERIFY(d.shape(2) == boxOf(9, 5, {901, 100}, {501, 100}));
    }

    void aSnappedCoordinateIsExactlyEqualUnlessCtrlIsHeld() {
        Driver d;
        start(d, {unitSquareAt({1, 3}, 0), unitSquareAt(5, 3)});
        d.press({5.5, 3.5});
        d.moveTo({1.86, 3.5});
        CHECK_CONTAINS(d.canvasText(), "x = 4/3, at a shape's edge");
        d.release({1.86, 3.5});
        QVERIFY(d.shape(1).x.low == d.shape(0).x.high);
        d.keys("Ctrl+Z");
        d.drag({5.5, 3.5}, {1.9, 3.5}, Qt::ControlModifier);
        CHECK_NEAR(d.shape(1).x.low.toDouble(), 1.4, 0.021);
    }

    void keysNudgeDuplicateFlipAndTranspose() {
        Driver d;
        start(d, {boxOf(1, 2, 4, 2), unitSquareAt(5, 5)});
        d.keys("N Right Right Shift+Up");
        QVERIFY(d.shape(0) == boxOf({3, 2}, 3, {9, 2}, 3));
        QVERIFY(d.deck.history().count() == 1);
        d.keys("Shift+T");
        QVERIFY(d.shape(0) == boxOf({3, 2}, 3, {3, 2}, 6));
        d.keys("Ctrl+D");
        QVERIFY(d.shape(2) == boxOf({7, 4}, {11, 4}, {7, 4}, {23, 4}));
        d.keys("Del H");
        QVERIFY(d.drawing().shapes.size() == 2);
        QVERIFY(d.shape(1) == unitSquareAt({3, 2}, 5));
    }

    void theClipboardServesOtherWindowsAndSpreadsheets() {
        Drawing copied;
        {
            Driver source("weights");
            copied = source.drawing();
            source.keys("Ctrl+A Ctrl+X");
            QVERIFY(source.drawing().shapes.empty());
            QVERIFY(source.drawing().lines.empty());
            CHECK_CONTAINS(QApplication::clipboard()->text(), "x1\ty1\tx2\ty2\n1\t8\t5\t8\n");
        }
        Driver d;
        d.keys("Ctrl+V");
        QVERIFY(d.drawing() == copied);
        QApplication::clipboard()->setText("40,5\t2\r\n");
        d.keys("Ctrl+V");
        QVERIFY(d.shape(16) == unitSquareAt({81, 2}, 2));
        QVERIFY(d.canvas.camera().showsAll(d.drawing()));
        QApplication::clipboard()->setText("1\t2\t3");
        d.onDialog([&](QDialog& dialog) {
            for (const QLabel* label : dialog.findChildren<QLabel*>())
                d.lastMessage += label->text();
            dialog.reject();
        });
        d.keys("Ctrl+V");
        CHECK_CONTAINS(d.lastMessage, "The clipboard: line 1: 3 columns");
        QCOMPARE(d.drawing().shapes.count(), 17);
    }

    void linesArePlacedMovedAndWeighted() {
        Driver d;
        start(d, {unitSquareAt(0, 0), unitSquareAt(3, 3)});
        d.keys("L");
        d.click({6, 2});
        d.click({6.5, 5}, Qt::ShiftModifier);
        QVERIFY(d.drawing().info.discrete);
        QVERIFY(d.drawing().lines.size() == 6);
        d.drag({8, 5}, {8, 3.75});
        QVERIFY(d.drawing().lines.back().axis == Axis::Y);
        QVERIFY(d.drawing().lines.back().at == Rational(15, 4));
        QTest::mouseDClick(&d.canvas, Qt::LeftButton, {}, d.pixelOf({6, 2}));
        d.type("0,25");
        QVERIFY(d.drawing().lines[ListedId(4)].weight == Rational(1, 4));
        d.settle();
        CHECK_CONTAINS(d.canvasText(), "w=0.25");
        d.keys("Return");
        d.type("-1");
        CHECK_CONTAINS(d.canvasText(), "is negative");
        d.run(ActionId::AnyLine);
        QVERIFY(!d.drawing().info.discrete);
        QVERIFY(d.drawing().lines.empty());
    }

    void theTablesEditAndFollowTheCanvasInAGermanLocale() {
        QLocale::setDefault(QLocale::German);
        Driver d("three-halves-given-lines");
        d.keys("Ctrl+T");
        auto* table = d.find<QTableView>("Shapes");
        QAbstractItemModel* lines = d.find<QTableView>("Lines")->model();
        const QAbstractItemModelTester shapesTester(table->model());
        const QAbstractItemModelTester linesTester(lines);
        QCOMPARE(lines->index(0, 3).data(), "1/2");
        d.keys("N N");
        QCOMPARE(table->selectionModel()->selectedRows().value(0).row(), 1);
        table->setFocus();
        for (const auto& [typed, left] :
             {std::pair("1/3", Rational(1, 3)), {"0,25", {1, 4}}, {"0.75", {3, 4}}, {"1/0", {3, 4}}}) {
            d.keys("Return");
            d.type(typed);
            QTRY_VERIFY(table->hasFocus());
            QVERIFY(d.shape(1) == unitSquareAt(left, {-3, 4}));
        }
        CHECK_CONTAINS(d.canvasText(), "divides by zero");
        d.keys("Down");
        QVERIFY(d.document.selection().shapes == std::vector{ShapeId(2)});
        d.keys("Del");
        QCOMPARE(table->model()->rowCount(), 5);
        QVERIFY(lines->setData(lines->index(0, 0), "h"));
        QVERIFY(d.drawing().lines.front().axis == Axis::Y);
        d.run(ActionId::AnyLine);
        d.settle();
        QCOMPARE(lines->rowCount(),
                 d.session.solved()->incidence().lines.x.count() + d.session.solved()->incidence().lines.y.count());
        QLocale::setDefault(QLocale::c());
    }

    void lettersTypedOnALabelCellAreItsText() {
        Driver d("teaching-segments");
        d.keys("Ctrl+T");
        auto* table = d.find<QTableView>("Shapes");
        table->setFocus();
        table->setCurrentIndex(table->model()->index(0, 4));
        const Shape before = d.shape(0);
        d.type("Tusk lane");
        QTRY_COMPARE(d.drawing().shapes.front().label, "Tusk lane");
        QVERIFY(d.shape(0) == before);
        QVERIFY(d.canvas.tool().picks());
        QVERIFY(d.deck.history().count() == 1);
    }

    void typingATitleIsOneUndoStepAndNoShortcut() {
        Driver d;
        d.onDialog([&](QDialog& dialog) {
            QTest::keyClicks(d.find("Title"), "sur [*] two");
            QVERIFY(d.deck.history().count() == 1);
            QTest::keyClicks(d.find("Notes"), "a note");
            dialog.accept();
        });
        d.keys("Shift+F2");
        QCOMPARE(d.drawing().info.title, "sur [*] two");
        QVERIFY(d.window.windowHandle()->title().startsWith("sur [*] two"));
        QVERIFY(d.canvas.tool().picks());
        QCOMPARE(d.drawing().info.notes, "a note");
        d.deck.undo();
        QCOMPARE(d.drawing().info.notes, "");
    }

    void anEditThatCouldNotBeSavedIsRefused() {
        Driver d;
        const Rational tiny = Rational::fromDigits("1", -90);
        start(d, {boxOf(tiny, 0, 1, 0)});
        d.keys("N Right");
        QVERIFY(d.shape(0).x.low == tiny);
        CHECK_CONTAINS(d.canvasText(), "limit of 40 digits");
    }

    void theViewZoomsAboutThePointerAndPans() {
        Driver d("teaching-segments");
        const QPoint pixel = d.pixelOf({3.5, 2});
        const QPointF point = d.canvas.viewport().toPlane(pixel);
        const double scale = d.canvas.viewport().scale(Axis::X);
        const double width = d.pensAt(Axis::X, 3.5).back().width;
        QWheelEvent wheel(pixel, {}, {}, {0, 600}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&d.canvas, &wheel);
        QVERIFY(d.canvas.viewport().scale(Axis::X) > 2 * scale);
        QVERIFY(d.pixelOf(point) == pixel);
        QCOMPARE(d.pensAt(Axis::X, 3.5).back().width, width);

        QWheelEvent scroll(pixel, {}, {10, 20}, {20, 40}, {}, {}, Qt::ScrollUpdate, false);
        QApplication::sendEvent(&d.canvas, &scroll);
        QTest::mousePress(&d.canvas, Qt::MiddleButton, {}, pixel);
        QTest::mouseMove(&d.canvas, pixel + QPoint(30, 0));
        QTest::mouseRelease(&d.canvas, Qt::MiddleButton, {}, pixel + QPoint(30, 0));
        QCOMPARE(d.pixelOf(point), pixel + QPoint(40, 20));
        const double before = d.canvas.viewport().scale(Axis::X);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, pixel, pixel,
                                  pixel, -0.5, {});
        QApplication::sendEvent(&d.canvas, &pinch);
        CHECK_NEAR(d.canvas.viewport().scale(Axis::X), before / 2, 1e-6);
        d.keys("F");
        QCOMPARE(d.canvas.viewport().scale(Axis::X), scale);
        d.moveTo({2, 6});
        d.keys("U");
        d.moveTo({1, 1});
        CHECK_CONTAINS(d.canvasText(), "x = ");
    }
};

STABLAB_TEST(EditingTest);

} // namespace stablab

#include "editing_test.moc"

#include "app/files/stab.h"
#include "tests/window/driver.h"

#include <QApplication>

namespace stablab {

class MonkeyTest : public QObject {
    Q_OBJECT
private slots:
    void undoingThousandsOfRandomEditsRestoresTheSavedBytes() {
        Driver d("teaching-segments");
        d.keys("Ctrl+T");
        d.canvas.motion().setEnabled(true);
        const QByteArray saved = writeStab(d.drawing());
        const QStringList keys = QString("V V V V S U R L T Del Del Ctrl+Z Ctrl+Z Ctrl+Z Ctrl+Shift+Z Ctrl+D Left Up "
                                         "Shift+Right H Shift+H Shift+T N Shift+N Esc "
                                         "X Shift+X Y Shift+Y K B D M P C G F Ctrl++ Ctrl+- PgUp PgUp PgDown Home End "
                                         "Ctrl+5 Ctrl+2 Shift+U Shift+L")
                                     .split(' ');
        Random random(11);
        const auto somewhere = [&] {
            const double x = 12 * random.uniform();
            return QPointF(x, 8 * random.uniform());
        };
        int edits = 0;
        connect(&d.deck.history(), &QUndoStack::indexChanged, &d.canvas, [&] { ++edits; });
        for (int move = 0; move < 12000; ++move) {
            const int choice = random.between(0, 99);
            const Qt::KeyboardModifiers modifiers = random.between(0, 5) == 0 ? Qt::ShiftModifier : Qt::NoModifier;
            const QPointF point = somewhere();
            if (choice < 55) {
                d.keys(keys[random.between(0, static_cast<int>(keys.size()) - 1)]);
            } else if (choice < 72) {
                d.drag(point, somewhere(), modifiers);
            } else if (choice < 80) { // Leaves a drag open for the keys to break into.
                d.press(point, modifiers);
                d.moveTo(somewhere());
            } else if (choice < 90) {
                d.release(point);
                d.moveTo(somewhere());
            } else if (choice < 97) {
                d.session.choose(withThreshold, random.coin() ? Axis::X : Axis::Y, random.uniform());
            } else {
                d.window.workspace().actions[choice == 97 ? ActionId::ListLines : ActionId::AnyLine]->trigger();
            }
            if (d.drawing().shapes.size() + d.drawing().lines.size() > 90)
                d.keys("Ctrl+A Del");
            if (move % 4 == 0)
                QVERIFY(!d.canvas.scene().items.empty());
            if (move % 40 == 0)
                QApplication::processEvents();
            if (move % 200 == 0) {
                d.settle();
                QCOMPARE(d.session.failure(), "");
                QVERIFY(d.session.solved()->instance() == d.document.shown()->instance());
            }
        }
        QVERIFY2(edits > 2000, qPrintable(QString::number(edits)));
        d.document.interrupt();
        const QByteArray edited = writeStab(d.drawing());
        const int steps = d.deck.history().index();
        for (int step = 0; step < steps; ++step)
            d.deck.undo();
        QCOMPARE(writeStab(d.drawing()), saved);
        QVERIFY(!d.keeper.modified());
        for (int step = 0; step < steps; ++step)
            d.deck.redo();
        QCOMPARE(writeStab(d.drawing()), edited);
    }

    void extremeCoordinatesAndZoomsCanBeDrawnAndEdited() {
        const Rational huge = Rational::fromDigits("1", 100);
        const Rational tiny = Rational::fromDigits("1", -100);
        const Rational far = Rational::fromDigits("1", 30);
        for (const PerShape<Shape>& shapes :
             std::vector<PerShape<Shape>>{{boxOf(-huge, -huge, huge, huge), boxOf(0, 0, 1, 1)},
                                          {boxOf(0, 0, tiny, tiny)},
                                          {unitSquareAt(far, far)},
                                          {boxOf(3, 3, 3, 3)},
                                          {boxOf(0, 0, huge, 0)}}) {
            Driver d;
            d.show(Drawing::of({shapes}));
            d.settle();
            for (const double factor : {1.0, 1e200, 1e-300}) {
                d.canvas.camera().zoom(factor);
                for (const char* tool : {"V", "U"}) {
                    d.keys(tool);
                    QTest::mousePress(&d.canvas, Qt::LeftButton, Qt::ControlModifier, {400, 200});
                    QTest::mouseRelease(&d.canvas, Qt::LeftButton, {}, {450, 260});
                }
                d.settle();
                QVERIFY(QRectF(-500, -500, 2500, 2000).contains(d.canvas.scene().inkBounds()));
                QVERIFY(!d.canvas.grab().isNull());
                QVERIFY(readDrawing(writeStab(d.drawing()), "a").drawing == d.drawing());
            }
        }
    }
};

STABLAB_TEST(MonkeyTest);

} // namespace stablab

#include "monkey_test.moc"

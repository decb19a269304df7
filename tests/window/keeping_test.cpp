#include "app/files/disk.h"
#include "app/files/stab.h"
#include "app/window/controls/progress.h"
#include "geometry/generators.h"
#include "tests/window/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QProgressDialog>
#include <QThread>

namespace stablab {

/// No work is lost to another program, another file or a dialog.
class KeepingTest : public QObject {
    Q_OBJECT

    static QString saveSquares(const QString& name, int count) {
        saveStab(scratchPath(name), Drawing::of(randomInstance(Kind::UnitSquares, count, 1)));
        return scratchPath(name);
    }
    static void choose(Driver& d, const QString& button) {
        d.onDialog([button](QDialog& dialog) {
            for (QAbstractButton* each : dynamic_cast<QMessageBox&>(dialog).buttons())
                if (each->text().remove('&').startsWith(button))
                    each->click();
        });
    }
    static int shapesIn(const QString& name) { return loadDrawing(scratchPath(name)).drawing.shapes.count(); }

private slots:
    void aCancelledWriteLeavesTheOldFile() {
        Driver d;
        const QString path = saveSquares("old.stab", 3);
        QTimer canceller; // It fires only if the window is alive while the work goes on.
        connect(&canceller, &QTimer::timeout, [&] {
            if (const auto* dialog = d.window.findChild<QProgressDialog*>())
                dialog->findChild<QAbstractButton*>()->click();
        });
        canceller.start(10);
        QVERIFY(!runWithProgress(&d.window, "Saving…", "It failed.", [&](const Stop& stop) {
            for (const Stop patience = stop.after(60); !patience.due();)
                QThread::msleep(1);
            writeAtomically(path, QByteArray("new"));
            return true;
        }));
        QCOMPARE(shapesIn("old.stab"), 3);
    }
    void aWindowWithNoUnsavedWorkFollowsItsFile() {
        Driver d;
        d.open(saveSquares("followed.stab", 3));
        d.session.setThreshold(Axis::X, 0.3);
        for (const int count : {5, 7}) {
            saveSquares("followed.stab", count);
            QTRY_COMPARE(d.drawing().shapes.count(), count);
            QVERIFY(!d.document.modified());
        }
        d.settle();
        QCOMPARE(d.rounding().tau.x, 0.3);
        d.keys("Ctrl+Z");
        QCOMPARE(d.drawing().shapes.count(), 5);
        QVERIFY(d.document.modified());
    }

    void aDrawingWhoseFileIsGoneOrBrokenCountsAsUnsaved() {
        Driver d;
        d.open(saveSquares("gone.stab", 3));
        QVERIFY(QFile::remove(scratchPath("gone.stab")));
        QTRY_VERIFY(d.document.modified());
        saveSquares("gone.stab", 3);
        QTRY_VERIFY(!d.document.modified());
        writeScratch("gone.stab", "{\"format\":");
        QTRY_VERIFY(d.document.modified());
        QCOMPARE(d.drawing().shapes.count(), 3);
    }

    void saveAsksBeforeItReplacesAChangedFile() {
        Driver d;
        d.open(saveSquares("shared.stab", 3));
        d.keys("N Del");
        saveSquares("shared.stab", 9);
        QTRY_VERIFY(d.canvasText().contains("changed on disk"));
        choose(d, "Cancel");
        d.keys("Ctrl+S");
        QCOMPARE(shapesIn("shared.stab"), 9);

        choose(d, "Reload");
        d.keys("Ctrl+S");
        QCOMPARE(d.drawing().shapes.count(), 9);
        d.keys("Ctrl+Z");
        saveSquares("shared.stab", 8);
        choose(d, "Overwrite");
        d.keys("Ctrl+S");
        QCOMPARE(shapesIn("shared.stab"), 2);

        d.keys("N Del");
        saveSquares("shared.stab", 7);
        choose(d, "Save As");
        d.chooseFile(scratchPath("mine.stab"));
        d.keys("Ctrl+S");
        QCOMPARE(shapesIn("shared.stab"), 7);
        QCOMPARE(shapesIn("mine.stab"), 1);
    }

    void preparedThresholdsComeBackWithNoQuestion() {
        Driver d;
        const QByteArray bytes = contentsOf(saveSquares("prepared.stab", 12));
        for (const bool example : {false, true}) {
            const auto reopen = [&] {
                example ? d.window.openExample("teaching-squares")
                        : d.window.files().open(scratchPath("prepared.stab"));
                d.settle();
            };
            reopen();
            const ViewState saved = d.session.viewState();
            d.session.setThreshold(Axis::X, 0.23);
            d.keys("Home PgDown");
            d.open(casePath("thirds"));
            QVERIFY(d.session.choice().followsBest());
            reopen();
            QCOMPARE(d.rounding().tau.x, 0.23);
            QCOMPARE(d.session.stepIndex(), 1);
            QVERIFY(!d.document.modified());
            d.window.workspace().actions[ActionId::SavedView]->trigger();
            QVERIFY(d.session.viewState() == saved);
        }
        QCOMPARE(contentsOf(scratchPath("prepared.stab")), bytes);
    }

    void aFileThatArrivesBehindADialogWaitsForIt() {
        Driver d("teaching-squares");
        const Drawing before = d.drawing();
        d.window.files().open(saveSquares("late.stab", 200));
        d.onDialog([&](QDialog& dialog) {
            QTest::qWait(500);
            QVERIFY(d.drawing() == before);
            dialog.reject();
        });
        d.keys("Shift+I");
        d.settle();
        QCOMPARE(d.drawing().shapes.count(), 200);
    }

    void anUntouchedDrawingAfterAnUnsavedOneIsNotUnsaved() {
        Driver d;
        d.window.files().openUnnamed(loadDrawing(casePath("thirds")), {}, true);
        d.answer(QMessageBox::Discard);
        d.keys("Ctrl+N");
        QVERIFY(!d.document.modified());
    }

    void anUnsettledTableOpensAPreview() {
        Driver d;
        d.onDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("Column 1")->setCurrentText("Label");
            dialog.findChild<QComboBox*>("Column 4")->setCurrentText("x");
            dialog.findChild<QComboBox*>("Encoding")->setCurrentText("windows-1251");
            dialog.findChild<QLineEdit*>("Size of the squares")->setText("2");
            QTRY_VERIFY(dialog.findChild<QLabel*>("Import status")->text().contains("This gives 1 shape"));
            dialog.accept();
        });
        d.open(writeScratch("unclear.csv", "\xCC\xE8\xF0;7;1;3\n"));
        QVERIFY((d.drawing().shapes == PerShape<DrawnShape>{{boxOf(3, 1, 5, 3), "Мир"}}));
    }

    void everyUsualKeyPastesAlsoFromIpe() {
        Driver d;
        QApplication::clipboard()->setText(contentsOf(sourcePath("tests/inputs/copied-from-ipe.txt")));
        d.keys("Shift+Ins");
        QCOMPARE(d.drawing().shapes.count(), 1);
        QVERIFY(d.shape(0) == unitSquareAt(5, 1));
    }

    void anExportStartsInTheDrawingsFolder() {
        Driver d("thirds");
        d.onDialog([](QDialog& dialog) {
            QCOMPARE(dynamic_cast<QFileDialog&>(dialog).directory().path(), sourcePath("tests/cases"));
            dialog.reject();
        });
        d.keys("Ctrl+E");
    }
};

STABLAB_TEST(KeepingTest);

} // namespace stablab

#include "keeping_test.moc"

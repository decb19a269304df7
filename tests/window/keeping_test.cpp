#include "app/files/disk.h"
#include "app/files/stab.h"
#include "app/window/controls/progress.h"
#include "app/window/start.h"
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
#include <QStandardPaths>
#include <QThread>

namespace stablab {

/// No work is lost to another program, another file or a dialog.
class KeepingTest : public QObject {
    Q_OBJECT

    static QString saveSquares(const QString& name, int count) {
        saveStab(scratchPath(name), Drawing::of(randomInstance(Kind::UnitSquares, count, 1)));
        return scratchPath(name);
    }
    static QString saveSlides(const QString& name, int count) {
        saveLecture(scratchPath(name),
                    {.slides = std::vector(count, slideOf(loadDrawing(casePath("thirds")).drawing, {}))});
        return scratchPath(name);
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
        d.session.choose(withThreshold, Axis::X, 0.3);
        for (const int count : {5, 7}) {
            saveSquares("followed.stab", count);
            QTRY_COMPARE(d.drawing().shapes.count(), count);
            QVERIFY(!d.keeper.modified());
        }
        d.settle();
        QCOMPARE(d.rounding().tau.x, 0.3);
        d.keys("Ctrl+Z");
        QCOMPARE(d.drawing().shapes.count(), 5);
        QVERIFY(d.keeper.modified());
    }

    void aLectureFollowsItsFileThroughAnEditByHand() {
        Driver d;
        d.open(saveSlides("followed.lecture", 3));
        d.deck.goTo(2);
        writeScratch("followed.lecture", "{\"format\":");
        QTRY_VERIFY(d.keeper.modified());
        saveSlides("followed.lecture", 5);
        QTRY_COMPARE(d.deck.lecture().count(), 5);
        QCOMPARE(d.deck.current(), 2);
        QVERIFY(!d.keeper.modified());
        d.keys("Ctrl+Z");
        QCOMPARE(d.deck.lecture().count(), 3);
    }

    void aConflictCanBeReloadedAndUndone() {
        for (const bool lecture : {false, true}) {
            Driver d;
            const auto write = [&](int count) {
                return lecture ? saveSlides("shared.lecture", count) : saveSquares("shared.stab", count);
            };
            const auto count = [&] { return lecture ? d.deck.lecture().count() : d.drawing().shapes.count(); };
            const QString path = write(3);
            d.open(path);
            lecture ? d.run(ActionId::DeleteSlide) : d.keys("N Del");
            write(9);
            QTRY_VERIFY(d.canvasText().contains("changed on disk"));
            d.answer("Reload");
            d.keys("Ctrl+S");
            QCOMPARE(count(), 9);
            d.keys("Ctrl+Z Ctrl+S");
            d.open(path);
            QCOMPARE(count(), 2);
        }
    }

    void aReloadThatWaitsIsDroppedWhenAnotherLectureOpens() {
        Driver d;
        d.open(saveSlides("first.lecture", 2));
        d.onDialog([&](QDialog& dialog) {
            saveSlides("first.lecture", 7);
            QTRY_VERIFY(d.keeper.reloadPending());
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(saveSlides("second.lecture", 4));
            dialog.accept();
        });
        d.otherDialogs = [](QDialog& dialog) {
            dynamic_cast<QMessageBox&>(dialog).button(QMessageBox::Discard)->click();
        };
        d.keys("Ctrl+O");
        d.settle();
        QVERIFY(!d.keeper.reloadPending());
        QCOMPARE(d.keeper.path(), scratchPath("second.lecture"));
        QCOMPARE(d.deck.lecture().count(), 4);
    }

    void aNewSlideANewDrawingAndAnUndoLoseNothing() {
        Driver d;
        d.answer(QMessageBox::Cancel);
        d.keys("Shift+U Ctrl+L Ctrl+N Ctrl+Z");
        CHECK_CONTAINS(d.lastMessage, "This lecture has never been saved");
        d.answer(QMessageBox::Cancel);
        d.keys("Ctrl+Q");
        CHECK_CONTAINS(d.lastMessage, "This drawing has never been saved");
        QVERIFY(d.window.isVisible());
        QCOMPARE(d.drawing().shapes.count(), 1);
    }

    void aSweepStopsBeforeItsSlideIsSaved() {
        Driver d("teaching-segments");
        d.keys("Ctrl+L");
        d.chooseFile(scratchPath("swept.lecture"));
        d.keys("W");
        QVERIFY(d.front().player.sweeping());
        d.keys("Ctrl+S");
        QVERIFY(!d.front().player.sweeping());
        QVERIFY(!d.keeper.modified());
    }

    void aNewSlideLeavesTheDrawingsFileAlone() {
        Driver d;
        const QByteArray bytes = contentsOf(saveSquares("alone.stab", 3));
        d.open(scratchPath("alone.stab"));
        d.keys("Ctrl+L");
        QCOMPARE(d.window.windowTitle(), "Untitled lecture[*] – StabLab");
        d.chooseFile(scratchPath("grown"));
        d.keys("Ctrl+S");
        QCOMPARE(readLecture(contentsOf(scratchPath("grown.lecture")), {}).count(), 2);
        QCOMPARE(contentsOf(scratchPath("alone.stab")), bytes);
        d.keys("Ctrl+Z");
        QCOMPARE(d.window.windowTitle(), "alone.stab[*] – StabLab");
        QVERIFY(!d.window.isWindowModified());
        QVERIFY(!d.find("Slides")->isVisible());
        d.keys("Ctrl+Y");
        QCOMPARE(d.keeper.path(), scratchPath("grown.lecture"));
    }

    void aRestartOpensTheLectureAtItsSlide() {
        Driver d;
        d.open(saveSlides("tomorrow.lecture", 4));
        d.keys("Ctrl+PgDown Ctrl+PgDown");
        QVERIFY(d.window.close());
        d.show({});
        MainWindow next;
        start(next, {});
        QTRY_COMPARE(next.kept().keeper().path(), scratchPath("tomorrow.lecture"));
        QCOMPARE(next.workspace().deck.current(), 2);
        QVERIFY(next.close());
        QVERIFY(QFile::remove(scratchPath("tomorrow.lecture")));
        start(d.window, {});
        CHECK_CONTAINS(d.canvasText(), "is no longer there");
    }

    void theRecoveryCopyFollowsADrawingIntoALecture() {
        Driver d;
        d.keys("Shift+U");
        QTRY_VERIFY(recoveryCopies().join(' ').endsWith(".stab"));
        d.keys("Ctrl+L");
        QTRY_VERIFY(recoveryCopies().size() == 1 && recoveryCopies().front().endsWith(".lecture"));
        QCOMPARE(readLecture(contentsOf(recoveryCopies().front()), {}).count(), 2);
        d.chooseFile(scratchPath("safe.lecture"));
        d.keys("Ctrl+S");
        QVERIFY(recoveryCopies().isEmpty());
    }

    void aRecoveryCopyWritesEachPictureOnceAndBringsItBack() {
        const Slide picture = pictureSlide(Qt::red);
        const QString crashed = recoveryFolder() + "/crashed";
        {
            Driver d("thirds");
            QVERIFY(d.window.workspace().addSlides("Add", {picture}));
            QTRY_COMPARE(recoveryCopies().size(), 1);
            const QString copy = recoveryCopies().front();
            const QString part = QDir(copy.chopped(8) + ".parts").entryInfoList(QDir::Files).value(0).filePath();
            QCOMPARE(contentsOf(part), picture.picture()->png.bytes());
            const QDateTime written = QFileInfo(part).lastModified();
            const QByteArray before = contentsOf(copy);
            d.keys("Ctrl+PgUp Shift+U");
            QTRY_VERIFY(contentsOf(copy) != before);
            QCOMPARE(QFileInfo(part).lastModified(), written);
            QVERIFY(!contentsOf(copy).contains(picture.picture()->png.bytes().toBase64()));
            QVERIFY(QFile::copy(copy, crashed + ".lecture") && QDir().mkpath(crashed + ".parts"));
            QVERIFY(QFile::copy(part, crashed + ".parts/" + QFileInfo(part).fileName()));
        }
        {
            Driver d;
            d.onDialog([](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).defaultButton()->click(); });
            start(d.window, {});
            QVERIFY(d.deck.lecture().slides.back() == picture);
        }
        QCOMPARE(QDir(recoveryFolder()).entryList({"*.parts"}), QStringList());
    }

    void aRecoveryCopyThatIsBlockedOnceIsWrittenAgain() {
        Driver d("thirds");
        int writes = 0;
        Recovery recovery([&] {
            const QString lock = QDir(recoveryFolder()).entryInfoList({"*.lock"}).value(0).filePath();
            const QString copy = lock.chopped(5) + ".stab";
            ++writes == 1 ? QDir().mkdir(copy) : QDir().rmdir(copy);
            return Recovery::Work{{}, d.deck.content()};
        });
        recovery.follow(true);
        QTRY_VERIFY(writes == 2 && QFileInfo(recoveryCopies().value(0)).isFile());
    }

    /// A window of release 1.0 could leave one of each.
    void aDrawingAndALectureThatWereLeftAreBothRecovered() {
        const QString folder =
            thisSystem != System::Linux
                ? recoveryFolder() + '/'
                : QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery/";
        QVERIFY(QDir().mkpath(folder));
        const QString original = saveSlides("crashed.lecture", 2);
        QVERIFY(QFile::copy(sourcePath("tests/files/version-1.lecture"), folder + "a.lecture"));
        writeAtomically(folder + "a.path", original.toUtf8());
        writeAtomically(folder + "a.digest", digestOf(contentsOf(original)));
        QVERIFY(QFile::copy(sourcePath("tests/files/version-1.stab"), folder + "b.stab"));
        Driver d;
        d.answer("Recover");
        d.answer("Recover");
        start(d.window, {original});
        std::map<QString, int> slides;
        for (QWidget* each : QApplication::topLevelWidgets())
            if (auto* window = dynamic_cast<MainWindow*>(each); window != nullptr && window->isWindowModified()) {
                slides[window->kept().keeper().path()] = window->workspace().deck.lecture().count();
                if (window != &d.window)
                    window->deleteLater();
            }
        QVERIFY((slides == std::map<QString, int>{{"", 1}, {original, 5}}));
        QCOMPARE(recoveryCopies().size(), 2);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void preparedThresholdsComeBackWithNoQuestion() {
        Driver d;
        const QByteArray bytes = contentsOf(saveSquares("prepared.stab", 12));
        for (const bool example : {false, true}) {
            const auto reopen = [&] {
                example ? static_cast<void>(d.window.files().openExample("teaching-squares"))
                        : d.window.files().open(scratchPath("prepared.stab"));
                d.settle();
            };
            reopen();
            const ViewState saved = d.window.workspace().view();
            d.session.choose(withThreshold, Axis::X, 0.23);
            d.keys("Home PgDown");
            d.open(casePath("thirds"));
            QVERIFY(d.session.rounding()->origin == ThresholdOrigin::Best);
            reopen();
            QCOMPARE(d.rounding().tau.x, 0.23);
            QCOMPARE(d.session.step().place.phase, Phase::Program);
            QVERIFY(!d.keeper.modified());
            d.run(ActionId::SavedView);
            QVERIFY(d.window.workspace().view() == saved);
        }
        QCOMPARE(contentsOf(scratchPath("prepared.stab")), bytes);
    }

    void aFileThatArrivesBehindADialogWaitsForIt() {
        Driver d("teaching-squares");
        const Drawing before = d.drawing();
        d.window.files().open(saveSquares("late.stab", 200));
        d.onDialog([&](QDialog& dialog) {
            QTRY_VERIFY(d.window.files().openPending());
            QVERIFY(d.drawing() == before);
            dialog.reject();
        });
        d.keys("Shift+I");
        d.settle();
        QCOMPARE(d.drawing().shapes.count(), 200);
    }

    void anUntouchedDrawingAfterAnUnsavedOneIsNotUnsaved() {
        Driver d;
        d.window.files().openUnnamed({{loadDrawing(casePath("thirds")).drawing, {}}}, {}, Keeper::Saved::No);
        d.answer(QMessageBox::Discard);
        d.keys("Ctrl+N");
        QVERIFY(!d.keeper.modified());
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
        d.chooseExport("Figure");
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

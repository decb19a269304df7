#include "app/figures/export/lecture_slides.h"
#include "app/files/disk.h"
#include "app/files/drawing_file.h"
#include "app/model/exporting/products.h"
#include "tests/window/driver.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTableView>

namespace stablab {

/// The screen, the saved file and the exports show the same.
class AgreeingTest : public QObject {
    Q_OBJECT

    static void save(Driver& d, const QString& name) {
        d.chooseFile(scratchPath(name));
        d.keys("Ctrl+S");
    }

private slots:
    void thresholdsThatAnEditLinksAreLinkedInTheFileToo() {
        Driver d("teaching-segments");
        d.keys("Ctrl+L");
        d.session.choose(withThresholds, Thresholds{0.7, 0.7});
        d.keys("Shift+U");
        d.settle();
        QVERIFY((d.rounding().tau == Thresholds{0.7, 0.3}));
        save(d, "linked.lecture");
        const WorkedSlide saved(readLecture(contentsOf(d.keeper.path()), {}).slides[1]);
        QVERIFY(saved.answer->rounding.tau == d.rounding().tau);
        QVERIFY(saved.answer->rounding.lines == d.rounding().lines);
    }

    void anExportHasTheWindowsOptimum() {
        const Drawing one = loadDrawing(casePath("teaching-segments")).drawing;
        Drawing six;
        for (int copy = 0; copy < 6; ++copy)
            for (DrawnShape shape : one.shapes) {
                for (const Axis axis : axes)
                    shape.box[axis] = {shape.box[axis].low + 20 * copy, shape.box[axis].high + 20 * copy};
                six.shapes.push_back(shape);
            }
        Driver d;
        d.show(six);
        d.keys("Ctrl+L Ctrl+6");
        d.settle();
        QTRY_VERIFY_WITH_TIMEOUT(d.session.picture().optimum != nullptr, 60'000);
        const WorkedSlide exported(d.deck.slide());
        QVERIFY(exported.picture().optimum != nullptr);
        QVERIFY(*exported.picture().optimum == *d.session.picture().optimum);
    }

    void anExportSaysWhenItLacksTheOptimum() {
        ViewState view;
        view.overlays.optimum = true;
        std::vector<WorkedSlide> slides{WorkedSlide(slideOf(loadDrawing(casePath("thirds")).drawing, view))};
        QCOMPARE(lectureFigure({}, slides).notice, "");
        slides[0].answer = std::make_shared<const Resolved>(resolve(view, {}, slides[0].answer->solved));
        CHECK_CONTAINS(lectureFigure({}, slides).notice, "does not show the optimum");
    }

    void aLabelThatIsStillBeingTypedIsSaved() {
        Driver d("teaching-segments");
        d.keys("N F2");
        QTest::keyClicks(QApplication::focusWidget(), "Typed");
        d.chooseFile(scratchPath("typed.stab"));
        d.keys("Ctrl+Shift+S");
        CHECK_CONTAINS(contentsOf(scratchPath("typed.stab")), "Typed");
        d.keys("N F2");
        QTest::keyClicks(QApplication::focusWidget(), "Second");
        d.keys("Ctrl+S");
        CHECK_CONTAINS(contentsOf(scratchPath("typed.stab")), "Second");

        d.keys("Ctrl+T");
        auto* table = d.find<QTableView>("Shapes");
        table->setFocus();
        table->setCurrentIndex(table->model()->index(5, 4));
        d.keys("Return");
        QTest::keyClicks(QApplication::focusWidget(), "In a cell");
        d.keys("Ctrl+S");
        CHECK_CONTAINS(contentsOf(scratchPath("typed.stab")), "In a cell");
    }

    void closingAsksAboutALabelThatIsStillBeingTyped() {
        Driver d("teaching-segments");
        d.keys("N F2");
        QTest::keyClicks(QApplication::focusWidget(), "Typed");
        d.answer(QMessageBox::Cancel);
        QVERIFY(!d.window.close());
    }

    void eachCaptionIsAnUndoStepOfItsOwn() {
        Driver d("teaching-segments");
        d.keys("Ctrl+L");
        for (int step = 0; step < 3; ++step) {
            d.session.goToStep(step);
            QTest::keyClicks(d.find("Slide words"), "Mine");
        }
        d.deck.undo();
        QCOMPARE(Captions(d.deck.slide()).texts.size(), 2);
    }

    void playShowsOnlyTheSlidesSteps() {
        Driver d("teaching-segments");
        const std::vector<int> steps{2, 4, d.session.lesson().result};
        d.keys("Ctrl+L");
        d.deck.editSlide("Steps", [&](Slide& slide) { showOnly(slide, d.session.lesson(), steps); });
        std::vector<int> seen;
        QObject watcher;
        connect(&d.session, &Session::progressChanged, &watcher, [&] { seen.push_back(d.session.stepIndex()); });
        d.window.workspace().player.setSpeed(400);
        d.run(ActionId::Play);
        QTRY_VERIFY(!d.window.workspace().player.playing());
        QVERIFY(seen == steps);
    }
};

STABLAB_TEST(AgreeingTest);

} // namespace stablab

#include "agreeing_test.moc"

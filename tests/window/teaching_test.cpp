#include "app/figures/export/figure.h"
#include "app/figures/scene/plot.h"
#include "app/window/panels/cost_view.h"
#include "app/window/panels/tau_slider.h"
#include "geometry/generators.h"
#include "tests/window/driver.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSemaphore>
#include <QThread>
#include <QThreadPool>

namespace stablab {

class TeachingTest : public QObject {
    Q_OBJECT

    static bool showsTaken(const Driver& d, Axis axis, double at, Dash dash) {
        const std::vector<Pen> pens = d.pensAt(axis, at);
        return std::any_of(pens.begin(), pens.end(), [&](const Pen& pen) {
            return pen.width >= 2.5 && pen.dash == dash && pen.color == d.canvas.theme().hue[axis];
        });
    }
    static QString advice(const Driver& d) { return d.find<QLabel>("Advice")->text(); }

private slots:
    void aSliderChangesTheLinesOnTheCanvas() {
        Driver d("teaching-segments");
        QVERIFY(d.session.rounding()->origin == ThresholdOrigin::Best);
        QVERIFY(showsTaken(d, Axis::X, 9, Dash::Solid));
        QVERIFY(showsTaken(d, Axis::X, 3.5, Dash::Solid));
        QTRY_COMPARE(
            d.find("Score")->accessibleDescription(),
            "With fractions 4.88; Fewest possible 5; This rounding 5; Bound for these τ 8.04; Mean for random τ 6.54");
        auto* slider = static_cast<TauSlider*>(d.find<QSlider>("Threshold x"));
        QTest::mouseClick(slider, Qt::LeftButton, {}, QPoint(qRound(slider->pixelOf(0.7)), 10));
        CHECK_NEAR(d.rounding().tau.x, 0.7, 0.011);
        QVERIFY(d.session.rounding()->origin != ThresholdOrigin::Best);
        QVERIFY(!showsTaken(d, Axis::X, 9, Dash::Solid));
        QVERIFY(showsTaken(d, Axis::X, 3.5, Dash::Solid));
        slider->setFocus();
        d.keys("Right");
        QVERIFY(d.rounding().plan.x.taken.empty());
        QVERIFY(showsTaken(d, Axis::X, 3.5, Dash::Dashed));
        d.keys("Ctrl+3");
        QVERIFY(!showsTaken(d, Axis::X, 3.5, Dash::Dashed));
        d.keys("B");
        QCOMPARE(d.rounding().cost, 5.0);
    }

    void theRuleTheBoxAndThePlotAllMoveTheThresholds() {
        Driver d("teaching-segments");
        const PictureLayout layout = d.canvas.pictureLayout();
        const auto onRule = [&](double tau) {
            return d.canvas.viewport().toPlane({layout.plot.center().x(), layout.pixelOfValue(Axis::X, tau)});
        };
        d.drag(onRule(0.5), onRule(0.2));
        CHECK_NEAR(d.rounding().tau.x, 0.2, 0.021);

        d.find<QLineEdit>("Threshold y value")->setFocus();
        for (const auto& [typed, tau] : {std::pair("3/8", 0.375), {"0,6", 0.6}, {"7", 0.6}}) {
            d.keys("Ctrl+A");
            d.type(typed);
            QCOMPARE(d.rounding().tau.y, tau);
        }
        CHECK_CONTAINS(d.canvasText(), "strictly between 0 and 1");

        d.run(ActionId::LargeMap);
        QApplication::processEvents();
        auto* plot = static_cast<CostView*>(d.find("Cost plot"));
        QTRY_VERIFY(plot->plot());
        QTest::mouseClick(plot, Qt::LeftButton, {},
                          Plot::innerOf(plot->rect(), plot->theme()).bottomLeft().toPoint() + QPoint(4, -4));
        QCOMPARE(d.rounding().cost, 12.0);
    }

    void theLinkFollowsThePapersRule() {
        Driver d("teaching-segments");
        d.keys("K Shift+X");
        CHECK_NEAR((1 - d.rounding().tau.x) * (1 - d.rounding().tau.y), 0.55 * 0.55, 1e-9);
        d.keys("D");
        QVERIFY(d.session.rounding()->origin == ThresholdOrigin::Random);
        QVERIFY(d.session.answer()->linked);
        d.keys("K U");
        d.click({9, 2}); // A square among segments brings in the method "nets".
        d.settle();
        QVERIFY(&d.session.answer()->method() == &netsMethod());
        d.keys("B Y");
        CHECK_NEAR(d.rounding().tau.x + d.rounding().tau.y, 1.0, 1e-12);
    }

    void hoverExplainsAShapeAndALine() {
        Driver d("teaching-segments");
        d.moveTo({0, 0.5});
        QTRY_VERIFY(d.canvasText().contains("Shape 8 Its lines add up to 3/8 + 5/8 = 1"));
        d.moveTo({9, 1.5});
        QTRY_VERIFY(d.canvasText().contains("Taken: its value reaches τx = 0.50"));
    }

    void noStateIsADeadEnd() {
        Driver d("three-halves-given-lines");
        auto* methods = d.find<QComboBox>("Method");
        methods->setFocus();
        d.keys("Down Down");
        CHECK_CONTAINS(advice(d), "“parallel” needs segments");
        d.keys("Up Up U");
        d.click({2.5, 2.5});
        d.settle();
        CHECK_CONTAINS(advice(d), "No given line stabs 1 shape");
        QCOMPARE(d.session.solved()->lp.value(), 2.0);

        d.answer(QMessageBox::Discard);
        d.window.files().openExample("integral");
        d.settle();
        CHECK_CONTAINS(d.find("Caption")->accessibleDescription(), "rag a bar");
        const Drawing before = d.drawing();
        d.onDialog([](QDialog& dialog) {
            QTRY_VERIFY_WITH_TIMEOUT(dialog.findChild<QLabel*>("Search status")->text().contains("3 distinct"),
                                     120'000);
            dialog.accept();
        });
        d.keys("I");
        d.settle();
        QVERIFY(!d.session.solved()->lp.integral());
        d.keys("Ctrl+Z");
        QVERIFY(d.drawing() == before);
    }

    void aDrawingWithNoSolutionSaysSoEverywhere() {
        Driver d("three-halves-given-lines");
        d.keys("U");
        d.click({2.5, 2.5});
        d.settle();
        const QString note = "No solution: no given line stabs 1 shape.";
        QCOMPARE(d.find("Caption")->accessibleName(), "There is no solution");
        QCOMPARE(d.find("Score")->accessibleDescription(),
                 "With fractions none; Fewest possible none; This rounding none");
        QVERIFY(textsOf(pictureFigure(d.session.picture()).pages.front()).contains(note));
        for (const Scene& slide : lessonFigure(d.session.picture(), d.session.lesson()).pages)
            QVERIFY(textsOf(slide).contains(note));
        d.keys("Shift+I");
        CHECK_CONTAINS(d.canvasText(), "The search needs");
        d.keys("T");
        CHECK_CONTAINS(d.find("Caption")->accessibleDescription(), note);
        d.keys("C");
        CHECK_CONTAINS(d.find("Caption")->accessibleDescription(), note);
        d.keys("V F5");
        d.settle();
        CHECK_CONTAINS(d.canvasText(), note);
        d.keys("Alt+3");
        QTRY_VERIFY(d.find("Figure")->accessibleDescription().contains(note));
    }

    void theLessonKeepsItsPlaceThroughEditsAndSliders() {
        Driver d("teaching-segments");
        d.keys("Home");
        QVERIFY(!showsTaken(d, Axis::X, 9, Dash::Solid));
        d.keys("PgDown PgDown PgDown PgDown"); // The background is left to the lectures.
        QCOMPARE(d.find("Caption")->accessibleName(), "Take each line that reaches its threshold");
        QVERIFY(showsTaken(d, Axis::X, 9, Dash::Solid));
        d.keys("X Y Y N Del");
        d.settle();
        QCOMPARE(d.session.step().place.phase, Phase::Take);
        d.keys("Ctrl+Z");
        d.settle();
        d.keys("PgDown PgDown PgDown Shift+PgDown");
        QCOMPARE(d.session.step().place.phase, Phase::NetY);
        d.keys("End");
        d.window.workspace().player.setSpeed(400);
        d.keys("Space");
        QCOMPARE(d.session.stepIndex(), 0);
        QTRY_VERIFY(!d.window.workspace().player.playing());
        QCOMPARE(d.session.step().place.phase, Phase::Guarantee);
        d.keys("W");
        QTRY_VERIFY(!d.window.workspace().player.sweeping());
        QCOMPARE(d.rounding().tau.x, 0.99);
    }

    void tryItYourselfHidesTheAnswerUntilCompared() {
        Driver d("teaching-segments");
        d.keys("T");
        QVERIFY(!showsTaken(d, Axis::X, 9, Dash::Solid));
        QCOMPARE(d.find("Score")->accessibleDescription(), "");
        d.click({3.5, 5.5});
        d.click({2, 3}, Qt::ShiftModifier);
        CHECK_CONTAINS(d.find("Caption")->accessibleName(), "2 lines so far, 7 shapes left");
        d.click({3.5, 5.5});
        CHECK_CONTAINS(d.find("Caption")->accessibleName(), "1 line so far, 12 shapes left");
        for (const double x : {3.5, 9.0})
            d.click({x, 5.5});
        for (const double y : {0, 6})
            d.click({2, y}, Qt::ShiftModifier);
        d.keys("C");
        CHECK_CONTAINS(d.find("Caption")->accessibleDescription(),
                       "cost the same as those that StabLab rounded from the LP. Your solution is optimal.");
        CHECK_CONTAINS(d.find("Caption")->accessibleDescription(), "A cost is a whole number, so that means at least");
        QVERIFY(showsTaken(d, Axis::X, 9, Dash::Solid));
        QVERIFY(d.drawing().instance() == solvedCase("teaching-segments").instance());
    }

    void aStudentsLinesAreKeptUndoneAndSaved() {
        Driver d("teaching-segments");
        const LinePositions one{{Rational(7, 2)}, {}};
        const LinePositions two{{Rational(7, 2)}, {3}};
        d.keys("T");
        d.click({3.5, 5.5});
        d.click({2, 3}, Qt::ShiftModifier);
        d.keys("Esc");
        QVERIFY(d.session.attempt() == nullptr);
        QVERIFY(d.keeper.modified());
        d.keys("T");
        QVERIFY(d.session.attempt()->lines == two);
        d.keys("Esc Ctrl+Z");
        QVERIFY(d.session.attempt()->lines == one);
        QVERIFY(!d.canvas.tool().picks());
        d.keys("Ctrl+Y");
        d.run(ActionId::StartOver);
        QCOMPARE(d.drawing().info.attempt.size(), 0U);
        d.keys("Ctrl+Z Shift+T");
        QVERIFY((d.session.attempt()->lines == LinePositions{two.y, two.x}));

        d.chooseFile(scratchPath("answer.stab"));
        d.keys("Ctrl+Z Ctrl+Shift+S Ctrl+N");
        QVERIFY(d.session.attempt() == nullptr);
        CHECK_CONTAINS(contentsOf(scratchPath("answer.stab")), R"("attempt": {"vertical": [3.5], "horizontal": [3]})");
        d.open(scratchPath("answer.stab"));
        QVERIFY(d.session.attempt()->lines == two);
    }

    void tryItYourselfWorksByKeyboard() {
        Driver d("teaching-segments");
        d.keys("T Right Right Right Return Up Return Shift+L");
        QVERIFY((d.session.attempt()->lines == LinePositions{{Rational(7, 2)}, {0}}));
        QVERIFY(!d.drawing().info.discrete);
        d.keys("T");
        QVERIFY(d.session.attempt() == nullptr);
        QVERIFY(d.canvas.tool().picks());
    }

    void theOptimumComesUnaskedForASmallDrawingAndOnRequestForALargeOne() {
        Driver d("grid-gap-6-4");
        QTRY_VERIFY_WITH_TIMEOUT(d.session.optimum().proven(), 60'000);
        QCOMPARE(d.session.optimum().optimum()->cost, 5.0);
        d.keys("O");
        QVERIFY(d.session.picture().optimum != nullptr && d.session.picture().overlays.optimum);

        d.show(Drawing::of(randomInstance(Kind::UnitSquares, 1000, 1))); // Its rounding meets the LP's bound.
        d.settle();
        QVERIFY(d.session.optimum().proven());
        d.show(Drawing::of(harmonicRows(44)));
        d.settle();
        QVERIFY(d.find("Score")->findChild<QAbstractButton*>()->isVisible());
        d.keys("O");
        CHECK_CONTAINS(advice(d), "Looking for the optimum");
        QTRY_VERIFY(d.session.optimum().process().processId() != 0);
        QVERIFY(crash(d.session.optimum().process().processId()));
        QTRY_VERIFY_WITH_TIMEOUT(advice(d).contains("not proven: Cbc stopped unexpectedly"), 30'000);
    }

    void aSlowSolveNeverOverwritesANewerOne() {
        QSemaphore started;
        QSemaphore gate;
        QSemaphore ended;
        Driver d({}, [&](const Incidence& incidence, const LpOptions&) {
            if (incidence.spans.size() == 1) {
                started.release();
                gate.tryAcquire(1, 60'000);
                ended.release();
            }
            return solveLp(incidence);
        });
        d.keys("U");
        d.click({1, 1});
        started.acquire();
        QVERIFY(d.session.stale());
        QVERIFY(d.session.picture().stale);
        d.click({4, 4});
        d.settle();
        gate.release();
        ended.acquire();
        d.session.solver().findChild<QThreadPool*>()->waitForDone();
        QApplication::processEvents(); // Whatever the old job has posted arrives now.
        QVERIFY(!d.session.stale());
        QCOMPARE(d.rounding().cost, 2.0);
    }

    void anEarlyAnswerIsLabelledAndCanBeKept() {
        Driver d({}, [](const Incidence& incidence, const LpOptions& options) {
            if (incidence.spans.empty())
                return solveLp(incidence);
            LpSolution early = certify(incidence, Guess(incidence));
            options.onProgress(early);
            while (!options.stop.requested())
                QThread::msleep(5);
            return early;
        });
        d.window.files().openExample("teaching-squares");
        QTRY_VERIFY(advice(d).startsWith("Early answer"));
        CHECK_CONTAINS(d.canvasText(), "Early answer");
        d.find<QPushButton>("Suggested command")->click();
        QTRY_VERIFY(advice(d).startsWith("Stopped early"));
        QVERIFY(d.rounding().missed.empty());
    }

    void aFailedSolveIsReportedAndTheDrawingStays() {
        Driver d("thirds", [](const Incidence&, const LpOptions&) -> LpSolution { throw SolverError("out of luck"); });
        CHECK_CONTAINS(d.canvasText(), "could not be solved: out of luck");
        d.keys("X M B D K W PgDown T C V O F5 PgDown X Esc");
        QCOMPARE(d.drawing().shapes.count(), 4);
    }
};

STABLAB_TEST(TeachingTest);

} // namespace stablab

#include "teaching_test.moc"

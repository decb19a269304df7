#include "app/teaching/lesson_cursor.h"
#include "app/teaching/threshold_choice.h"
#include "app/teaching/trial.h"
#include "tests/support/testing.h"

namespace stablab {

/// What a window's session is made of, with no window.
class ChoosingTest : public QObject {
    Q_OBJECT

    static ThresholdChoice choiceFor(const QString& name) {
        ThresholdChoice choice;
        choice.setSolved(std::make_shared<const SolvedLp>(solvedCase(name)));
        return choice;
    }

private slots:
    void thresholdsFollowTheBestUntilOneIsMoved() {
        ThresholdChoice choice = choiceFor("teaching-squares");
        const double best = choice.rounding()->cost;
        QVERIFY(choice.followsBest() && choice.linked());
        choice.setThreshold(Axis::X, 0.25);
        QVERIFY((choice.rounding()->tau == Thresholds{0.25, 0.75}));
        choice.setThresholds({0.25, 0.5});
        QVERIFY(!choice.linked());
        choice.setLinked(true);
        QCOMPARE(choice.rounding()->tau.y, 0.75);
        choice.followBest();
        QCOMPARE(choice.rounding()->cost, best);
    }

    void aMethodThatDoesNotApplyIsRemembered() {
        ThresholdChoice choice = choiceFor("teaching-squares");
        choice.chooseMethod(&segmentsMethod());
        QVERIFY(&choice.method() == &netsMethod());
        choice.setSolved(nullptr);
        choice.stepThreshold(Axis::X, 1);
        choice.draw(0.5);
        QVERIFY(choice.rounding() == nullptr && choice.followsBest());
        choice.setSolved(choiceFor("teaching-segments").solved());
        QVERIFY(&choice.method() == &segmentsMethod());
    }

    void thePlaceOutlastsALessonWithoutIt() {
        const ThresholdChoice segments = choiceFor("teaching-segments");
        const ThresholdChoice squares = choiceFor("teaching-squares");
        LessonCursor cursor;
        cursor.setPlace({Phase::Take});
        QCOMPARE(cursor.step().title, "Solving…");
        cursor.tell(squares.solved().get(), squares.rounding(), {});
        QCOMPARE(cursor.step().place.phase, Phase::Sort);
        cursor.tell(segments.solved().get(), segments.rounding(), Captions({.captions = {{"take", "Mine"}}}));
        QCOMPARE(cursor.step().caption, "Mine");
        cursor.goTo(999);
        QCOMPARE(cursor.place().phase, Phase::Guarantee);
    }

    void aHintLastsUntilTheLinesChange() {
        const ThresholdChoice choice = choiceFor("teaching-segments");
        Drawing drawing = loadDrawing(casePath("teaching-segments")).drawing;
        Trial trial(drawing);
        const auto step = [&] { return trial.step(*choice.solved(), *choice.rounding(), nullptr); };
        trial.askForHint(*choice.solved(), *choice.rounding(), nullptr);
        CHECK_CONTAINS(step().remark, "cost 5");
        drawing.info.attempt.lines.y = {3};
        trial.follow(drawing);
        QCOMPARE(step().remark, "");
        CHECK_CONTAINS(step().title, "12 shapes open, cost 1");
    }
};

STABLAB_TEST(ChoosingTest);

} // namespace stablab

#include "choosing_test.moc"
